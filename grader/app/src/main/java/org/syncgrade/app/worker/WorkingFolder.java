package org.syncgrade.app.worker;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.syncgrade.app.intake.encoding.TextDecoder;
import org.syncgrade.app.worker.compile.Launcher;
import org.syncgrade.app.worker.compile.Outcome;
import org.syncgrade.engine.audit.Capability;
import org.syncgrade.engine.audit.Reachable;
import org.syncgrade.judge.request.DataFiles;
import org.syncgrade.judge.request.Solution;

/** Decides which files a program gets. They are stored with its result, for a replay. */
final class WorkingFolder {
  private static final int UTF_8_MARK = 3;

  private WorkingFolder() {}

  /** The course's files go beside the source with {@code main}, over any of the same name. */
  static DataFiles of(Outcome outcome, DataFiles handedIn, DataFiles ofCourse) {
    boolean none = handedIn.items().isEmpty() && ofCourse.items().isEmpty();
    if (none || !(outcome instanceof Outcome.Compiled compiled) || !mayOpenFiles(compiled)) {
      return DataFiles.NONE;
    }
    String main = compiled.sources().get(0).path();
    String folder = main.substring(0, main.lastIndexOf('/') + 1);
    Map<String, DataFiles.Item> all = new TreeMap<>();
    handedIn.items().forEach(item -> all.put(item.path(), item));
    ofCourse.items().forEach(item -> all.put(folder + item.path(), item.at(folder + item.path())));
    return new DataFiles(folder, all.values().stream().map(WorkingFolder::withCharset).toList());
  }

  private static boolean mayOpenFiles(Outcome.Compiled compiled) {
    Solution program = Launcher.around(compiled.solution());
    return Reachable.fromMain(program.classes(), program.className()).uses().stream()
        .anyMatch(use -> use.capability() == Capability.ENVIRONMENT);
  }

  /** The bytes stay as they are, but for the mark that Notepad puts before UTF-8. */
  private static DataFiles.Item withCharset(DataFiles.Item item) {
    byte[] bytes = item.bytes();
    if (bytes == null) {
      return item;
    }
    TextDecoder.Decoded text = TextDecoder.decode(bytes);
    Charset charset = text.charset();
    if (text.marked() && charset.equals(UTF_8)) {
      bytes = Arrays.copyOfRange(bytes, UTF_8_MARK, bytes.length);
    } else if (text.marked() && charset.name().startsWith(UTF_16.name())) {
      charset = UTF_16;
    }
    return DataFiles.Item.of(item.path(), bytes, charset);
  }
}
