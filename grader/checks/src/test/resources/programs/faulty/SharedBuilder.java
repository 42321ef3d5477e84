// finds: data-race

public class SharedBuilder {
  public static void main(String[] args) throws Exception {
    StringBuilder sb = new StringBuilder();
    for (int i = 0; i < 2; i++) new Thread(() -> sb.append("x")).start();
  }
}
