package org.syncgrade.app.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** Returns the valid name that is nearest to {@code typed}. One that contains it comes first. */
  public static String nearest(String typed, Collection<String> valid) {
    String lower = typed.toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    return valid.stream()
        .min(
            Comparator.comparing((String name) -> lower.length() < 3 || !name.contains(lower))
                .thenComparing(name -> distance.apply(lower, name.toLowerCase(Locale.ROOT))))
        .orElse("");
  }
}
