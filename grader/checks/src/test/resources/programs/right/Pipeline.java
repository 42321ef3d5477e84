import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Exchanger;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.SynchronousQueue;

public class Pipeline {
  static class Item {
    int value;
  }

  public static void main(String[] args) throws Exception {
    BlockingQueue<Item> first = new ArrayBlockingQueue<>(1);
    BlockingQueue<Item> second = new SynchronousQueue<>();
    Exchanger<String> swap = new Exchanger<>();
    new Thread(
            () -> {
              try {
                for (int i = 0; i < 2; i++) {
                  Item item = first.take();
                  item.value *= 2;
                  second.put(item);
                }
                assert swap.exchange("a").equals("b");
              } catch (InterruptedException e) {
                throw new AssertionError(e);
              }
            })
        .start();
    for (int i = 1; i <= 2; i++) {
      Item item = new Item();
      item.value = i;
      first.put(item);
      System.out.println(first);
    }
    assert second.take().value == 2 && second.take().value == 4;
    assert swap.exchange("b").equals("a");
    BlockingDeque<Integer> deque = new LinkedBlockingDeque<>();
    deque.putFirst(1);
    deque.putFirst(2);
    assert deque.takeLast() == 1;
    BlockingQueue<Integer> sorted = new PriorityBlockingQueue<>(List.of(3, 1));
    assert sorted.take() == 1;
  }
}
