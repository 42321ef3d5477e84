public class Window {
  public static void main(String[] args) throws Exception {
    new javax.swing.JFrame("philosophers").setVisible(true);
  }
}
