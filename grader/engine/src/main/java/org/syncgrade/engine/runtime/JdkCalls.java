package org.syncgrade.engine.runtime;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.syncgrade.engine.runtime.MemoryAccess.WHOLE;

import java.io.Closeable;
import java.lang.reflect.Field;
import java.nio.Buffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.syncgrade.engine.jdk.Footprint;
import org.syncgrade.engine.jdk.Footprint.Effect;
import org.syncgrade.engine.jdk.HashOrder;
import org.syncgrade.engine.jdk.JdkClass;
import org.syncgrade.engine.jdk.JdkClass.Sharing;
import org.syncgrade.engine.jdk.Region;
import org.syncgrade.engine.runtime.MemoryAccess.Shape;

/**
 * Works out what one call of the JDK reads and writes, from its {@link Footprint} and its operands.
 * All of that is one step. Rewritten code calls the static methods, none of which yields.
 */
public final class JdkCalls {
  private static final int DEEPEST_NESTING = 4;
  private static final int LAPS_PER_RESULT = 32;
  private static final int MOST_LAPS_PER_CALL = 1 << 20;

  /** What the latest {@link #begin} found, until its step is asked for. */
  static @Nullable MemoryAccess planned;

  /**
   * A call in the program.
   *
   * @param signature the name and the number of parameters, as {@link Layout#overrides} has them
   * @param dispatches whether the class of the receiver decides which method runs
   */
  record Call(Symbol symbol, Footprint footprint, String signature, boolean dispatches) {
    boolean isSimple() {
      Footprint.Part part = footprint.parts().get(0);
      return footprint.parts().size() == 1
          && (part.effect() == Effect.WRITE || part.effect() == Effect.SIZE);
    }
  }

  private final ModelThread thread = ModelThread.current();
  private final Execution execution = thread.execution();
  private final Call call;
  private final @Nullable Object[] operands;
  private @Nullable MemoryAccess first;
  private @Nullable MemoryAccess last;

  private JdkCalls(@Nullable Object[] operands, Call call) {
    this.operands = operands;
    this.call = call;
  }

  /** Precedes a call, and tells whether other threads may be concerned by it. */
  public static boolean begin(@Nullable Object[] operands, int id) {
    ModelThread thread = ModelThread.current();
    Call call = thread.execution().program().symbols().call(id);
    Object object = operands[0];
    // A builder or a buffer that no other thread can see needs nothing of what follows.
    if (call.isSimple()
        && (object instanceof StringBuilder || object instanceof Buffer)
        && (thread.isFresh(object) || thread.execution().isSettingUp())) {
      return false;
    }
    planned = new JdkCalls(operands, call).plan();
    return planned != null;
  }

  /** Follows a call that {@link #begin} preceded. */
  public static void end() {
    ModelThread.current().setCallLocks(false);
  }

  /** Follows a call that made a text, an array or a number, which costs as much as it is long. */
  public static void made(@Nullable Object result) {
    end();
    spend(LAPS_PER_RESULT + (result == null ? 0 : Region.sizeOf(result) / 2));
  }

  /** Follows a constructor of the JDK. */
  public static void constructed(Object object) {
    JdkClass type = JdkClass.of(object);
    if (type.sharing != Sharing.IMMUTABLE
        && type.sharing != Sharing.SAFE
        && !mayShareFile(object)) {
      ModelThread.current().allocated(whole(object).target);
    }
  }

  /** Precedes a weak compare-and-set. */
  public static boolean failsSpuriously() {
    ModelThread thread = ModelThread.current();
    return thread.index() >= 0 && thread.execution().choose(2) == 1;
  }

  /** Follows the step, after which no other thread can change what the call will go through. */
  static void orderKeys(ModelThread thread, @Nullable MemoryAccess step) {
    for (MemoryAccess part = step; part != null; part = part.next()) {
      if (part.showsOrder) {
        orderKeys(thread.execution(), part.target());
      }
    }
  }

  private static void orderKeys(Execution execution, Object container) {
    ObjectFacts objects = execution.objects();
    if (HashOrder.isByIdentity(container)
        && !HashOrder.arrange((Map<?, ?>) container, objects::serial, objects::rank)) {
      execution.cutOff(CutOff.HASH_ORDER);
    }
  }

  /** Even a stream that one thread alone has may lead to a file that another reads. */
  private static boolean mayShareFile(Object object) {
    return object instanceof Closeable
        && ModelThread.current().execution().facts().has(LearntFacts.Trait.READS_WHAT_IT_WRITES);
  }

  private static void spend(int laps) {
    ModelThread.current().spend(Math.min(laps, MOST_LAPS_PER_CALL));
  }

  private @Nullable MemoryAccess plan() {
    if (call.dispatches() && (operands[0] == null || isOverridden(operands[0], call.signature()))) {
      return null;
    }
    List<Footprint.Part> parts = call.footprint().parts();
    for (int i = 0; i < parts.size(); i++) {
      Footprint.Part part = parts.get(i);
      Object object = operands[part.operand()];
      if (object instanceof String text && part.effect() != Effect.KEEP_ALIVE) {
        spend(text.length() / 8);
      } else if (object != null && part.effect() == Effect.TEXT) {
        boolean array = call.footprint().operands().get(part.operand()).getSort() == Type.ARRAY;
        text(object, array, 0);
      } else if (object != null) {
        apply(part, object);
      }
    }
    return first;
  }

  /** What the student wrote has yield points of its own, and may lock before it goes on. */
  private boolean isOverridden(Object object, String signature) {
    Program program = execution.program();
    return program.owns(object.getClass())
        && program.layout(object.getClass()).overrides(signature);
  }

  private void apply(Footprint.Part part, Object object) {
    Effect effect = part.effect();
    int from = part.from() < 0 ? 0 : number(part.from());
    int end = part.from() >= 0 ? from + 1 : Region.ALL;
    int to = part.to() < 0 ? end : number(part.to()) + (part.isLength() ? from : 0);
    if (effect == Effect.KEEP_ALIVE) {
      execution.objects().serial(object);
    } else if (object instanceof Iterator<?> && JdkClass.of(object).sharing == Sharing.VIEW) {
      iterator(effect, object);
    } else if (object instanceof Map.Entry<?, ?> entry
        && JdkClass.of(entry).sharing == Sharing.VIEW) {
      entry(effect, entry);
    } else if (from >= 0 && from < to) {
      touch(effect, new Region(object, from, to), part.operand() == 0 && call.dispatches());
    }
  }

  private static Region whole(Object object) {
    return new Region(object, 0, Region.ALL);
  }

  private int number(int operand) {
    return (Integer) requireNonNull(operands[operand]);
  }

  private void iterator(Effect effect, Object outer) {
    Object iterator = outer;
    while (JdkClass.of(iterator).behind(iterator) instanceof Iterator<?> inner) {
      iterator = inner;
    }
    JdkClass type = JdkClass.of(iterator);
    int at = type.cursor(iterator);
    if (at >= 0 && effect == Effect.SET_LAST) {
      Object next = type.get(iterator, "next");
      boolean backwards = next != null && next == type.get(iterator, "lastReturned");
      int last = type.number(iterator, "lastRet");
      at = last >= 0 ? last : backwards ? at : at - 1;
    }
    at -= effect == Effect.PREVIOUS ? 1 : 0;
    boolean one = effect == Effect.NEXT || effect == Effect.PREVIOUS || effect == Effect.SET_LAST;
    touch(effect, one && at >= 0 ? new Region(iterator, at, at + 1) : whole(iterator), true);
    // Iterators are many and seldom shared, so they are taken to be private until one is not.
    if (thread.index() >= 0
        && (execution.facts().isWritten(iterator.getClass())
            || (effect != Effect.SIZE && execution.objects().changesHands(iterator, thread)))) {
      Access access = effect == Effect.SIZE ? Access.PLAIN_READ : Access.PLAIN_WRITE;
      add(iterator, WHOLE, 0, access, access, List.of());
    }
  }

  private void entry(Effect effect, Map.Entry<?, ?> entry) {
    Region region = whole(entry);
    Object map =
        region.target instanceof Map ? region.target : execution.objects().mapOf(region.target);
    if (map != null) {
      Object place = map == region.target ? requireNonNullElse(entry.getKey(), map) : region.target;
      int slot = execution.objects().slot(place);
      touch(effect, new Region(map, slot, slot + 1), false);
    }
  }

  /** Reads a value as {@code toString}, {@code equals} and {@code hashCode} do. */
  private void text(Object object, boolean readsArray, int depth) {
    JdkClass type = JdkClass.of(object);
    String method = call.symbol().name();
    boolean array = object.getClass().isArray();
    boolean compares = method.endsWith("quals");
    if (object instanceof Record && depth == 0 && call.symbol().owner().endsWith("ObjectMethods")) {
      for (Field component : execution.program().layout(object.getClass()).fields) {
        Object value = JdkClass.read(component, object);
        if (value != null) {
          text(value, false, 1);
        }
      }
    }
    if (type.sharing == Sharing.IMMUTABLE
        || (array ? !readsArray : type.hashesByIdentity && (compares || method.contains("ash")))
        || (compares && depth == 0 && !areAlike(operands[0], operands[1]))
        || isOverridden(object, "toString/0")) {
      return;
    }
    if (object instanceof Map.Entry<?, ?> entry && type.sharing == Sharing.VIEW) {
      entry(Effect.READ, entry);
    } else if (type.sharing == Sharing.ATOMIC) {
      if (Hooks.isShared(thread, object) && type.state == JdkClass.State.ELEMENTS) {
        append(new MemoryAccess(Shape.ATOMIC, object, WHOLE, Access.ACQUIRE, call.symbol()));
      }
    } else if (array
        || object instanceof Iterable
        || object instanceof Map
        || type.state == JdkClass.State.TEXT
        || object instanceof java.util.StringJoiner) {
      Region region = whole(object);
      touch(Effect.SCAN, region, false);
      // What a locked collection holds may change before the step, so that is not followed.
      if (depth < DEEPEST_NESTING
          && region.type.sharing == Sharing.PLAIN
          && region.monitors.isEmpty()) {
        for (Object inner : nested(region)) {
          if (inner != null && inner != object && !(inner instanceof String)) {
            text(inner, method.startsWith("deep"), depth + 1);
          }
        }
      }
    }
  }

  /** Two values are compared without a look inside if they are one, or of different kinds. */
  private static boolean areAlike(@Nullable Object one, @Nullable Object other) {
    return one != other
        && one != null
        && other != null
        && JdkClass.of(one).sharing != Sharing.IMMUTABLE
        && JdkClass.of(other).sharing != Sharing.IMMUTABLE;
  }

  private static Collection<?> nested(Region region) {
    if (region.target instanceof Object[] items) {
      return Arrays.asList(items).subList(Math.min(region.from, region.to), region.to);
    } else if (region.to != Region.ALL || !JdkClass.isJdk(region.target.getClass())) {
      return List.of();
    } else if (region.target instanceof Map<?, ?> map) {
      return region.keysOnly ? map.keySet() : map.values();
    }
    return region.target instanceof Collection<?> items ? items : List.of();
  }

  private void touch(Effect asked, Region region, boolean isReceiver) {
    Object target = region.target;
    Sharing sharing = region.type.sharing;
    boolean indirect = !(isReceiver && target == operands[0]) && !target.getClass().isArray();

    if (sharing == Sharing.IMMUTABLE && asked == Effect.SCAN) {
      spend(Region.sizeOf(target));
    }
    if (sharing == Sharing.IMMUTABLE
        || sharing == Sharing.ATOMIC
        || (target instanceof Stateful && !(target instanceof Closeable))
        || (indirect && isOverridden(target, isReceiver ? call.signature() : "iterator/0"))) {
      return;
    }
    Effect effect = asked == Effect.STREAM && thread.isUnderForeignFrame() ? Effect.SCAN : asked;
    boolean locks = sharing == Sharing.SYNCHRONIZED || !region.monitors.isEmpty();
    if (locks || (sharing == Sharing.CONCURRENT && !call.footprint().unlocked())) {
      thread.setCallLocks(true);
    }
    if (effect == Effect.SCAN || (effect == Effect.REPLACE && region.to - region.from > 1)) {
      spend(region.size());
    }
    remember(effect, region);

    boolean showsOrder =
        effect == Effect.SCAN || effect == Effect.ITERATE || effect == Effect.STREAM;
    MemoryAccess before = last;
    if (effect == Effect.UNKNOWN) {
      execution.cutOff(CutOff.UNKNOWN_CALL);
    } else if (sharing != Sharing.SAFE && sharing != Sharing.VIEW && effect != Effect.STREAM) {
      access(effect, region);
    }
    if (showsOrder && last != before) {
      requireNonNull(last).showsOrder = true;
    } else if (showsOrder) {
      orderKeys(execution, target);
    }
  }

  /** Keeps what later calls and fingerprints need to know of this one. */
  private void remember(Effect effect, Region region) {
    ObjectFacts objects = execution.objects();
    boolean changes =
        effect == Effect.WRITE || effect == Effect.PUT || effect == Effect.PUT_IF_ABSENT;
    changes |= effect == Effect.SCRATCH && mayShareFile(region.target);
    if (region.type.state == JdkClass.State.HISTORY && (changes || effect == Effect.UNKNOWN)) {
      objects.addToHistory(region.target, call.symbol().id(), operands);
    } else if (region.target instanceof Map<?, ?> map) {
      boolean looks = !changes && effect != Effect.SIZE;
      Object key = changes && operands.length > 1 ? operands[1] : null;
      if (key != null && (JdkClass.of(key).hashesByIdentity || map instanceof WeakHashMap)) {
        objects.serial(key);
      } else if (region.showsEntries && looks && JdkClass.isJdk(map.getClass())) {
        objects.addEntries(map);
      }
    }
  }

  private void access(Effect effect, Region region) {
    Sharing sharing = region.type.sharing;
    boolean array = region.type.isArray;
    int slot = region.to == Region.ALL ? WHOLE : region.from;
    int end = region.to;
    boolean writes = false;
    switch (effect) {
      case SIZE, ITERATE -> slot = MemoryAccess.SIZE;
      case READ, SCAN, NEXT, PREVIOUS -> {
        slot = region.keysOnly ? MemoryAccess.SIZE : slot;
        writes = region.type.state == JdkClass.State.HISTORY && effect == Effect.NEXT;
      }
      case REPLACE, SET_LAST -> {
        writes = true;
        if (slot == WHOLE && region.target instanceof List && region.size() > 0) {
          slot = 0;
          end = region.size();
        }
      }
      case GET, PUT, PUT_IF_ABSENT, PUT_IF_PRESENT -> {
        slot = sharing == Sharing.PLAIN ? slotOfKey(region) : WHOLE;
        boolean absent = slot == MemoryAccess.SIZE;
        boolean adds = slot < 0 && (effect == Effect.PUT || effect == Effect.PUT_IF_ABSENT);
        boolean relinks =
            !absent && Boolean.TRUE.equals(region.type.get(region.target, "accessOrder"));
        boolean replaces = !absent && (effect == Effect.PUT || effect == Effect.PUT_IF_PRESENT);
        if (slot >= 0) {
          access(region, slot, slot + 1, replaces);
        }
        writes = adds || relinks || (replaces && slot < 0);
        slot = writes || slot >= 0 ? MemoryAccess.SIZE : slot;
      }
      default -> {
        writes = true;
        // Each look-up reads which keys a map has, and an entry is untouched by the other keys.
        slot = array ? slot : region.target instanceof Map ? MemoryAccess.SIZE : WHOLE;
      }
    }
    if (!array || (slot >= 0 && slot < end)) {
      access(region, slot, end, writes);
    }
  }

  private void access(Region region, int slot, int end, boolean writes) {
    Sharing sharing = region.type.sharing;
    Access plain = writes ? Access.PLAIN_WRITE : Access.PLAIN_READ;
    Access ordering = writes ? Access.UPDATE : Access.ACQUIRE;
    List<Object> monitors = region.monitors;
    if (sharing == Sharing.PLAIN) {
      add(region.target, slot, end, plain, monitors.isEmpty() ? plain : ordering, monitors);
    } else {
      boolean own = sharing == Sharing.SYNCHRONIZED && monitors.isEmpty();
      add(region.target, WHOLE, 0, Access.NONE, ordering, own ? List.of(region.target) : monitors);
    }
  }

  /** Returns the slot of the key's value, SIZE if there is none, or WHOLE if that is not known. */
  private int slotOfKey(Region region) {
    Object key = operands[1];
    if (!(region.target instanceof Map<?, ?> map)
        || thread.isFresh(map)
        || (key != null && !execution.program().layout(key.getClass()).isStable)) {
      return WHOLE;
    }
    // A key's own hashCode and equals run here too, and only the real call may yield in them.
    ModelThread running = execution.inspect();
    try {
      Object stored = region.type.placeOf(map, key);
      return stored == null ? MemoryAccess.SIZE : execution.objects().slot(stored);
    } finally {
      Hooks.current = running;
    }
  }

  private void add(
      Object target, int slot, int end, Access data, Access order, List<Object> monitors) {
    if (Hooks.isShared(thread, target) && Hooks.changes(thread, target, order)) {
      MemoryAccess part = new MemoryAccess(Shape.CONTAINER, target, slot, order, call.symbol());
      append(part.ofCall(end, data, monitors));
    }
  }

  private void append(MemoryAccess part) {
    if (last == null) {
      first = part;
    } else {
      last.next = part;
    }
    last = part;
  }
}
