package lab;

import java.util.Scanner;

/** Adds up its input on two threads, and asserts that the sum is its argument. */
public class Adder {
  static int sum;

  static synchronized void add(int amount) {
    sum += amount;
  }

  public static void main(String... args) throws InterruptedException {
    Scanner in = new Scanner(System.in);
    int mine = in.nextInt();
    int theirs = in.nextInt();
    Thread other = new Thread(() -> add(theirs));
    other.start();
    add(mine);
    other.join();
    assert sum == Integer.parseInt(args[0]) : "the sum is " + sum;
  }
}
