package steps;

public class Record {
  public int by = 1;
}
