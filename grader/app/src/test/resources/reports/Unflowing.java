/** Has common errors that the compiler finds only once the types are right. */
class Unflowing {
  int run(int laps) {
    int unset;
    unset++;
    Thread.sleep(1);
    try {
      laps++;
    } catch (InterruptedException e) {
      laps--;
    }
    Runnable later = () -> System.out.println(laps);
  }

  void spin() {
    while (true) {}
    return;
  }
}
