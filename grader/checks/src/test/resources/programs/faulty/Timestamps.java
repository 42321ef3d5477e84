// finds: exception
public class Timestamps {
  public static void main(String[] args) {
    for (int i = 0; i < 6_000; i++) System.nanoTime(); // with 4_000 the exception is found
    throw new IllegalStateException("on every run");
  }
}
