// finds: exception
public class SetsPropertyTooLate {
  public static void main(String[] args) {
    new Thread(() -> System.out.println(System.getProperty("mode").length())).start();
    System.setProperty("mode", "fast");
  }
}
