import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** A put into a synchronous queue has been taken when it returns, so nobody gets their own item. */
public class PingPong {
  public static void main(String[] args) throws Exception {
    BlockingQueue<String> table = new SynchronousQueue<>();
    new Thread(
            () -> {
              try {
                table.put(table.take().replace('i', 'o'));
              } catch (InterruptedException e) {
              }
            })
        .start();
    table.put("ping");
    String answer = table.take();
    assert answer.equals("pong");
  }
}
