package org.syncgrade.app.intake.tree;

import com.github.junrar.exception.UnsupportedDictionarySizeException;
import java.io.IOException;

/**
 * Rations the memory of 7z, xz and rar. Each declares the size of its dictionary, and the decoder
 * allocates all of that, even for a file of 300 bytes.
 */
final class Dictionaries {
  private static final int MOST_MIB = 256;

  /** With a small heap, the share that leaves the rest of the run enough. */
  static final int LIMIT_MIB =
      (int) Math.min(MOST_MIB, (Runtime.getRuntime().maxMemory() >> 20) * 55 / 100);

  /** A decoder needs a little beside its dictionary. */
  static final int DECODER_KIB = (LIMIT_MIB + 1) << 10;

  interface Decoding {
    void run() throws IOException;
  }

  private Dictionaries() {}

  /** Decodes one archive at a time, so that the limit holds however many jobs there are. */
  static synchronized void decode(String archive, Decoding decoding) throws IOException {
    try {
      decoding.run();
    } catch (OutOfMemoryError e) {
      // Only the one large array was refused, so the heap is as it was.
      throw Refusal.unreadable("dictionary.no-memory", archive, LIMIT_MIB);
    }
  }

  static boolean isPastLimit(Throwable failure) {
    return failure instanceof org.tukaani.xz.MemoryLimitException
        || failure instanceof org.apache.commons.compress.MemoryLimitException
        || failure instanceof UnsupportedDictionarySizeException;
  }

  static Refusal refusal(String archive) {
    return Refusal.unreadable(
        LIMIT_MIB == MOST_MIB ? "dictionary.too-large" : "dictionary.no-memory",
        archive,
        LIMIT_MIB);
  }
}
