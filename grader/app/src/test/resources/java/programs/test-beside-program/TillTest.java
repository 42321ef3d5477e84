import org.junit.Assert;

public class TillTest {
  public static void main(String[] args) throws InterruptedException {
    Shop.main(args);
    Assert.fail("only a test");
  }
}
