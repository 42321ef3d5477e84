package org.syncgrade.judge.crosscheck;

import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.runtime.RealThreads;

/**
 * Loads the JDK's names of dates and zones ahead of the model checker. That would switch threads in
 * the long initialisers of their classes, and the next thread would wait for such a class for ever.
 */
final class LocaleData {
  private static final Pattern USERS =
      Pattern.compile(
          "java/(text/|time/format/|util/(Date|\\w*Calendar|TimeZone|Formatter)).*|java/.*\\.(format.*|printf)");

  private LocaleData() {}

  static void loadIfUsedBy(List<ClassNode> classes) {
    for (Instruction<MethodInsnNode> at : Instruction.callsIn(classes)) {
      if (USERS.matcher(at.node().owner + "." + at.node().name).matches()) {
        RealThreads.out()
            .printf(
                Locale.getDefault(), "%tc %,f", Calendar.getInstance(), 0.0); // It keeps nothing.
        return;
      }
    }
  }
}
