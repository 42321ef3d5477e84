import java.util.List;
import java.utill.Map;

/** Has common errors of names and types. */
class Mistyped implements Runnable {
  final int one = 1;
  int count;

  @Override
  void go(int times) {}

  static void names(Semaphor gate, int size) {
    turn = 1;
    enter();
    count++;
    int size;
    size.length();
    int small = 1L;
    String text = 1;
    boolean odd = true + 1;
    new Mistyped().go();
    new Mistyped().one = 2;
    Object lists = new List<String>[2];
    Object bytes = "".value;
  }

  class Hidden implements Runnable {
    void run() {}
  }

  class Throwing implements Runnable {
    public void run() throws InterruptedException {}
  }
}
