package org.syncgrade.app.scoring.batch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.app.text.UsageException;

/**
 * One of {@code count} equal parts of a class.
 *
 * @param number from 1
 */
public record Shard(int number, int count) {
  /** The whole class. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern TEXT = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /**
   * Reads {@code I/N}.
   *
   * @throws UsageException unless I is from 1 to N
   */
  public static Shard parse(String text) {
    Matcher parts = TEXT.matcher(text);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (1 <= shard.number && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new UsageException("batch.shard", text);
  }

  /** Deals the students out like cards. */
  boolean holds(int position) {
    return position % count == number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
