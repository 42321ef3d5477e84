import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Objects;
import java.util.Scanner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Reads "2" and "3", a line each, in the way that its argument names. */
public class Menus {
  static final AtomicInteger trips = new AtomicInteger();
  static final BufferedReader lines = new BufferedReader(new InputStreamReader(System.in));
  static String last;
  static int sum;

  static void order(int vans) {
    sum += vans;
    if (sum == 5) {
      new Thread(trips::incrementAndGet).start();
    }
  }

  static boolean isOver(String line) {
    return line == null;
  }

  static String ask() {
    try {
      return lines.readLine();
    } catch (IOException e) {
      return "0";
    }
  }

  public static void main(String[] args) throws Exception {
    Scanner keys = new Scanner(System.in);
    switch (args[0]) {
      case "nextInt":
        while (true) order(keys.nextInt());
      case "newScanners":
        while (true) order(new Scanner(System.in).nextInt());
      case "catchesAll":
        while (true) {
          try {
            order(Integer.parseInt(keys.nextLine()));
          } catch (Exception e) {
            System.out.println("Try again.");
          }
        }
      case "skipsBadTokens":
        while (true) {
          while (!keys.hasNextInt()) keys.next();
          order(keys.nextInt());
        }
      case "pollsHasNext":
        while (sum < 9) if (keys.hasNextInt()) order(keys.nextInt());
        break;
      case "parsesLine":
        while (true) order(Integer.parseInt(lines.readLine()));
      case "switchesOnLine":
        while (true) {
          switch (lines.readLine()) {
            case "2" -> order(2);
            default -> order(3);
          }
        }
      case "ignoresNull":
        while (sum < 9) {
          String line = lines.readLine();
          if (line != null) order(Integer.parseInt(line));
        }
        break;
      case "pollsReady":
        while (sum < 9) if (lines.ready()) order(Integer.parseInt(lines.readLine()));
        break;
      case "waitsForKey":
        for (int key = System.in.read(); key != 'q'; key = System.in.read()) {
          if (key != '\n') order(key - '0');
        }
        break;
      case "hasNextToEnd":
        while (keys.hasNextInt()) order(keys.nextInt());
        break;
      case "hasNextLineToEnd":
        while (keys.hasNextLine()) order(Integer.parseInt(keys.nextLine()));
        break;
      case "nullAtEnd":
        for (String line; (line = lines.readLine()) != null; ) order(Integer.parseInt(line));
        break;
      case "nullThroughCalls":
        for (last = ask(); !isOver(last); last = ask()) order(Integer.parseInt(last));
        break;
      case "streamToEnd":
        lines.lines().forEach(line -> order(Integer.parseInt(line)));
        break;
      case "takesWhile":
        Stream.generate(Menus::ask).takeWhile(Objects::nonNull).forEach(it -> order(Integer.parseInt(it)));
        break;
      case "minusOneAtEnd":
        for (int key; (key = System.in.read()) != -1; ) if (key != '\n') order(key - '0');
        break;
      case "allBytes":
        order(System.in.readAllBytes().length + 1);
        break;
      case "pressEnter":
        order(Integer.parseInt(lines.readLine()) + Integer.parseInt(lines.readLine()));
        lines.readLine();
        break;
      case "closesInput":
        order(5);
        keys.close();
        new Scanner(System.in).nextInt();
        break;
      default:
    }
    throw new IllegalStateException("the end, with " + sum);
  }
}
