public class HandsOverForEver {
  static class Buf {
    Object v;

    synchronized void put(Object o) throws InterruptedException {
      while (v != null) wait();
      v = o;
      notifyAll();
    }

    synchronized Object get() throws InterruptedException {
      while (v == null) wait();
      Object o = v;
      v = null;
      notifyAll();
      return o;
    }
  }

  static boolean more() {
    return true;
  }

  public static void main(String[] args) throws Exception {
    Buf b = new Buf();
    new Thread(
            () -> {
              try {
                while (more()) b.put("x");
              } catch (InterruptedException e) {
              }
            })
        .start();
    while (!b.get().equals("end")) System.out.println("got");
  }
}
