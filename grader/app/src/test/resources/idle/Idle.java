public class Idle {
  public static void main(String[] args) {}
}
