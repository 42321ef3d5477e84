public class Till {
  int total;

  void main() {
    new Thread(() -> total++).start();
    total++;
  }
}
