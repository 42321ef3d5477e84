// finds: data-race

public class PlainFlag {
  static boolean ready;

  public static void main(String[] args) throws Exception {
    new Thread(
            () -> {
              while (!ready) {}
            })
        .start();
    ready = true;
  }
}
