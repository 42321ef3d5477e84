import java.util.function.UnaryOperator;

/** Reads a character and shows it, by way of two variables that all callers share. */
public class EchoRace implements UnaryOperator<Character> {
  private char chin;
  private char chout;

  public Character apply(Character typed) {
    chin = typed;
    chout = chin;
    return chout;
  }
}
