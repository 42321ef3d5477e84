import java.util.Scanner;

public class Echo {
  public static void main(String[] args) throws Exception {
    Scanner in = new Scanner(System.in, "UTF-8");
    String line = in.nextLine();
    int number = in.nextInt();
    throw new IllegalStateException(String.join("|", args) + "|" + line + "|" + number);
  }
}
