import org.syncgrade.api.Buffer;

/** Each process puts in the key that was typed at it, and takes it out again to show it. */
public class EchoRace implements Buffer<Character> {
  private char chin;
  private char chout;

  public void put(Character typed) {
    chin = typed;
  }

  public Character take() {
    chout = chin;
    return chout;
  }
}
