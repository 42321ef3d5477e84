package org.syncgrade.engine.runtime;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/** The threads of an execution. Every step reads them, so this class is final and plain. */
public final class ModelThreads extends AbstractList<ModelThread> implements RandomAccess {
  private ModelThread[] threads = new ModelThread[6];
  private int size;

  ModelThreads() {}

  @Override
  public ModelThread get(int index) {
    if (index >= size) {
      throw new IndexOutOfBoundsException(index);
    }
    return threads[index];
  }

  @Override
  public int size() {
    return size;
  }

  ModelThread[] array() {
    return threads;
  }

  void append(ModelThread thread) {
    if (size == threads.length) {
      threads = Arrays.copyOf(threads, 2 * size);
    }
    threads[size++] = thread;
  }
}
