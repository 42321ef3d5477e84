import java.util.ArrayDeque;
import java.util.Queue;
import org.syncgrade.api.MessageQueue;
import org.syncgrade.api.Mutex;

/** The line of reply boxes travels as a message. Whoever is first in it is told to go ahead. */
public class ReplyBoxes implements Mutex {
  private final MessageQueue<Queue<MessageQueue<String>>> desk = new MessageQueue<>();

  public ReplyBoxes() throws InterruptedException {
    desk.send(new ArrayDeque<>());
  }

  public void acquire() throws InterruptedException {
    MessageQueue<String> reply = new MessageQueue<>();
    Queue<MessageQueue<String>> line = desk.receive();
    boolean first = line.isEmpty();
    line.add(reply);
    desk.send(line);
    if (!first) {
      reply.receive();
    }
  }

  public void release() throws InterruptedException {
    Queue<MessageQueue<String>> line = desk.receive();
    line.remove();
    if (!line.isEmpty()) {
      line.element().send("go");
    }
    desk.send(line);
  }
}
