/** Has common errors of syntax. */
class Unparsed {
  Unparsd() {}

  void run(int turn) {
    turn = 1
    turn + 1;
    turn = ;
    String text = "open;
  }

  void stop(int turn) {
    turn = 1；
