import java.util.Scanner;

public class LockOrderBehindMenu {
  static int moves;

  static void move(Object from, Object to) {
    moves++;
    synchronized (from) {
      synchronized (to) {
        System.out.println("moved");
      }
    }
  }

  public static void main(String[] args) {
    Object one = new Object();
    Object two = new Object();
    new Thread(() -> move(one, two)).start();
    new Thread(() -> move(two, one)).start();
    Scanner keys = new Scanner(System.in);
    while (!keys.nextLine().equals("quit")) {
      System.out.println("Type quit.");
    }
  }
}
