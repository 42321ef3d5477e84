import java.util.LinkedList;

public class EndlessBuffer {
  static final LinkedList<Integer> items = new LinkedList<>();

  static class Producer extends Thread {
    @Override
    public void run() {
      int next = 0;
      while (true) {
        try {
          synchronized (items) {
            while (items.size() == 2) {
              items.wait();
            }
            items.add(next++);
            System.out.println(getName() + " 生产 " + items);
            items.notifyAll();
          }
          sleep((long) (Math.random() * 1000));
        } catch (InterruptedException e) {
          e.printStackTrace();
        }
      }
    }
  }

  static class Consumer extends Thread {
    @Override
    public void run() {
      while (true) {
        try {
          synchronized (items) {
            while (items.isEmpty()) {
              items.wait();
            }
            items.removeFirst();
            items.notifyAll();
          }
        } catch (Exception e) {
        }
      }
    }
  }

  public static void main(String[] args) throws Exception {
    new Producer().start();
    new Producer().start();
    new Consumer().start();
    new Consumer().start();
  }
}
