// finds: livelock

public class TooPolite {
  static volatile TooPolite owner;
  volatile boolean hungry = true;

  void eatWith(TooPolite spouse) {
    while (hungry) {
      if (owner != this) {
        try {
          Thread.sleep(1);
        } catch (InterruptedException e) {
          continue;
        }
      } else if (spouse.hungry) {
        System.out.println("You first.");
        owner = spouse;
      } else {
        hungry = false;
        owner = spouse;
      }
    }
  }

  public static void main(String[] args) throws Exception {
    TooPolite one = new TooPolite();
    TooPolite other = new TooPolite();
    owner = one;
    new Thread(() -> one.eatWith(other)).start();
    new Thread(() -> other.eatWith(one)).start();
  }
}
