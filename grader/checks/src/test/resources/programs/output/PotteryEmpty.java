public class PotteryEmpty {
  public static void main(String[] args) throws InterruptedException {
    // TODO: two potters, one packer and a shelf. See README.md for the lines to print.
  }
}
