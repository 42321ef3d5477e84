import java.util.concurrent.Executors;

public class RareMethod {
  public static void main(String[] args) throws Exception {
    Executors.newWorkStealingPool().shutdown();
  }
}
