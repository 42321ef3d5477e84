// finds: data-race
import java.util.concurrent.ConcurrentHashMap;

public class BulkTotal {
  static int total;

  public static void main(String[] args) {
    ConcurrentHashMap<String, Integer> stock = new ConcurrentHashMap<>();
    stock.put("nuts", 1);
    stock.put("bolts", 2);
    stock.forEach(1, (name, count) -> total += count);
  }
}
