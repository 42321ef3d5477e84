package org.syncgrade.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.instrument.Rewriting;

class MemoryAccessTest {
  private final Program program = Rewriting.forScheduler(ClassSet.of(Map.of()), false);

  @Test
  void aStoreToAnyAtomicVariableCanBeTakenBackAndMadeAgain() {
    undoAndRedo(new AtomicBoolean(), MemoryAccess.WHOLE, flag -> flag.set(true));
    undoAndRedo(new AtomicInteger(), MemoryAccess.WHOLE, number -> number.set(7));
    undoAndRedo(new AtomicInteger() {}, MemoryAccess.WHOLE, number -> number.set(7));
    undoAndRedo(new AtomicLong(), MemoryAccess.WHOLE, number -> number.set(1L << 40));
    undoAndRedo(new AtomicReference<String>(), MemoryAccess.WHOLE, text -> text.set("a"));
    undoAndRedo(new AtomicIntegerArray(2), 1, numbers -> numbers.set(1, 7));
    undoAndRedo(new AtomicLongArray(2), 1, numbers -> numbers.set(1, 7));
    undoAndRedo(new AtomicReferenceArray<String>(2), 1, texts -> texts.set(1, "a"));
  }

  @Test
  void whatIsOutOfBoundsOrHasSeveralPartsIsNotOneVariable() {
    assertThat(store(new AtomicIntegerArray(2), 2).isOfOneVariable()).isFalse();
    assertThat(store(new AtomicIntegerArray(2), MemoryAccess.WHOLE).isOfOneVariable()).isFalse();
    assertThat(store(new LongAdder(), MemoryAccess.WHOLE).isOfOneVariable()).isFalse();
    assertThat(store(new AtomicStampedReference<>("", 0), MemoryAccess.WHOLE).isOfOneVariable())
        .isFalse();
  }

  private <T> void undoAndRedo(T atomic, int slot, Consumer<T> change) {
    MemoryAccess access = store(atomic, slot);
    assertThat(access.isOfOneVariable()).isTrue();
    String before = atomic.toString();
    Object old = access.peek(program);
    change.accept(atomic);
    String after = atomic.toString();
    Object stored = access.peek(program);
    access.poke(program, old);
    assertThat(atomic.toString()).isEqualTo(before).isNotEqualTo(after);
    access.poke(program, stored);
    assertThat(atomic.toString()).isEqualTo(after);
  }

  private static MemoryAccess store(Object atomic, int slot) {
    return new MemoryAccess(MemoryAccess.Shape.ATOMIC, atomic, slot, Access.RELEASE, null);
  }
}
