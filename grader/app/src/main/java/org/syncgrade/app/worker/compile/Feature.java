package org.syncgrade.app.worker.compile;

import org.syncgrade.app.intake.SourceFile;

/**
 * A use of syntax or library that came with a later Java.
 *
 * @param release the first that has it, or {@link #PREVIEW}
 */
record Feature(int release, SourceFile source, int line) {
  /** Stands for the release of what is only a preview even in the newest. */
  static final int PREVIEW = Integer.MAX_VALUE;

  private static final int MAX_CODE = 200;

  String code() {
    String text = source.text().lines().skip(line - 1L).findFirst().orElse("").strip();
    return text.substring(0, Math.min(text.length(), MAX_CODE));
  }
}
