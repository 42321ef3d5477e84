public class NeitherEndsNorRepeats {
  public static void main(String[] args) {
    for (long i = 0; i < Long.MAX_VALUE; i++) {}
    throw new IllegalStateException("never reached");
  }
}
