public class HolderInThreads {
  static class Config { int size = 3; }

  static class Holder { static Config config = new Config(); }

  public static void main(String[] args) {
    Runnable task = () -> { assert Holder.config.size == 3; };
    new Thread(task).start();
    new Thread(task).start();
  }
}
