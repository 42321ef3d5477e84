// finds: exception

public class EndlessRecursion {
  static int f(int n) {
    return f(n + 1) + 1;
  }

  public static void main(String[] args) throws Exception {
    new Thread(() -> f(0)).start();
  }
}
