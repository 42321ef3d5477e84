package org.syncgrade.engine.runtime;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/** The threads of an execution. Every step reads them, so this class is final and plain. */
public final class Strands extends AbstractList<Strand> implements RandomAccess {
  private Strand[] strands = new Strand[6];
  private int size;

  Strands() {}

  @Override
  public Strand get(int index) {
    if (index >= size) {
      throw new IndexOutOfBoundsException(index);
    }
    return strands[index];
  }

  @Override
  public int size() {
    return size;
  }

  /** Tells whether any is about to make an access that can be part of a data race. */
  public boolean anyIsAtPlainAccess() {
    for (int i = 0; i < size; i++) {
      if (strands[i].pending.access().isPlain()) {
        return true;
      }
    }
    return false;
  }

  Strand[] array() {
    return strands;
  }

  void append(Strand strand) {
    if (size == strands.length) {
      strands = Arrays.copyOf(strands, 2 * size);
    }
    strands[size++] = strand;
  }
}
