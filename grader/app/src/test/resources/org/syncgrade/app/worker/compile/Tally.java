import org.syncgrade.api.Counter;

class Tally implements Counter {
  private final Mutex guard = new Mutex();

  public void increment() {}

  public void decrement() {}

  public int get() {
    return 0;
  }
}

class Mutex {
  void acquire() {}

  void release() {}
}
