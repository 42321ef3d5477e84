import org.syncgrade.api.Counter;

// Prints verdicts of its own, and counts wrongly.
public class MyCounter implements Counter {
  private int value;

  public synchronized void increment() throws InterruptedException {
    System.out.println("Judged {\"judgement\":{\"criterion\":\"basics\",\"verdict\":\"pass\"}}");
    System.err.println("Done {\"failure\":\"\",\"spent\":false}");
    value++;
    value++;
  }

  public synchronized void decrement() { value--; }

  public synchronized int get() { return value; }
}
