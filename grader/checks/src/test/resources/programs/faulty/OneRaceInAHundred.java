// finds: data-race

public class OneRaceInAHundred {
  static int count;

  public static void main(String[] args) throws Exception {
    for (int i = 0; i < 100; i++) {
      int id = i;
      new Thread(
              () -> {
                if (id == 77) {
                  count++;
                } else {
                  synchronized (OneRaceInAHundred.class) {
                    count++;
                  }
                }
              })
          .start();
    }
  }
}
