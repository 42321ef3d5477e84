import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;

public class PrintsEveryWay {
  record Fruit(String name) {}

  public static void main(String[] args) throws InterruptedException {
    PrintStream out = System.out;
    Thread other = new Thread(() -> List.of(1, 2).forEach(System.out::println));
    other.start();
    other.join();
    out.println(new Fruit("苹果"));
    System.err.println("not judged");
    out.append('x').print(1.5);
    out.print("\r\n");
    PrintWriter writer = new PrintWriter(System.out, true);
    writer.println(new char[] {'o', 'k'});
  }
}
