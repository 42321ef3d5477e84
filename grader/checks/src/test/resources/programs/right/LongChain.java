import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

public class LongChain {
  static class Node {
    Node next;
  }

  static int depth(int n) {
    return n == 0 ? 0 : 1 + depth(n - 1);
  }

  public static void main(String[] args) throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    Future<Integer> length =
        pool.submit(
            () -> {
              Queue<Node> queue = new ArrayDeque<>();
              Node head = null;
              for (int i = 0; i < 20_000; i++) {
                Node node = new Node();
                node.next = head;
                head = node;
                queue.add(node);
              }
              while (!queue.isEmpty()) {
                queue.remove();
              }
              int count = 0;
              for (Node node = head; node != null; node = node.next) {
                count++;
              }
              return count + depth(5_000);
            });
    assert length.get(1, TimeUnit.SECONDS) == 25_000;
    pool.shutdown();
  }
}
