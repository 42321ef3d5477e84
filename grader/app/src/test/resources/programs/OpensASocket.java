import java.net.Socket;

public class OpensASocket {
  public static void main(String[] args) throws Exception {
    new Socket().close();
  }
}
