package org.syncgrade.engine.search;

/** Holds values for {@link FingerprintTest}, of which only one can decide anything. */
public final class Values {
  public Object decisive;
  public Object other;
  public long printed;
  public long printedNowAndThen;
  public final long[] tally = new long[1];

  public boolean use() {
    System.out.println(++printed + " " + tally[0]++);
    if (++printedNowAndThen % 10 == 0) {
      System.out.println(printed);
    }
    if (decisive.equals(other)) {
      throw new IllegalStateException();
    }
    return true;
  }
}
