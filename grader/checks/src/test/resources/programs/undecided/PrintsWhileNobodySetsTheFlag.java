public class PrintsWhileNobodySetsTheFlag {
  static volatile boolean ready;
  static int answer;

  public static void main(String[] args) throws Exception {
    new Thread(() -> answer = 42).start();
    while (!ready) System.out.println("waiting");
    System.out.println(answer);
  }
}
