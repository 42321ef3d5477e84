package money;

public class Record {
  public int amount = 1;
}
