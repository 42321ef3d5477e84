abstract class Shop {
  int total;

  void main() {
    new Thread(() -> total++).start();
    total++;
  }
}

public class Till extends Shop {}
