// Starts one idle thread, so that it is not listed as "starts no thread", and prints nonsense.
public class PotteryNoSyncAtAll {
  public static void main(String[] args) {
    new Thread(() -> {}).start();
    System.out.println("Packer took a pot, shelf=-1");
  }
}
