package org.syncgrade.app.worker.compile;

import java.util.List;
import java.util.regex.Pattern;
import org.syncgrade.app.course.custom.Toolchain;
import org.syncgrade.app.intake.SourceFile;

/** Compiles one file of a hand-in, with those that it needs. */
record AnswerCompiler(Javac javac, Survey survey, Toolchain toolchain) {
  private static final Pattern OUTERMOST_CLASS =
      Pattern.compile("(?m)^((public|private|final|abstract) +){0,3}class\\b");

  /**
   * Looks first as an IDE does, which knows every class of a folder. Failing that, it looks as
   * {@code javac File.java} does, to which another exercise's second class is unknown.
   */
  Javac.Output compile(Outline file) {
    Sources all = survey.sources(file, type -> true);
    Javac.Output output = javac.compile(all, toolchain);
    if (output.errors().isEmpty()) {
      return output;
    }
    Sources named = survey.sources(file, type -> type.file().stem().equals(type.type().name()));
    Javac.Output other = named.equals(all) ? output : javac.compile(named, toolchain);
    return other.errors().isEmpty() ? other : output;
  }

  /**
   * Compiles a file for an answer that the grader must create. The classes of a compact source file
   * look as if they were at the top level, so they are made static where they can be.
   */
  Javac.Output compileToCreate(Outline file) {
    Javac.Output output = compile(file);
    SourceFile source = file.source();
    if (!output.errors().isEmpty() || !NewerSyntax.isCompact(source)) {
      return output;
    }
    SourceFile opened =
        new SourceFile(
            source.path(), OUTERMOST_CLASS.matcher(source.text()).replaceAll("static $0"));
    Javac.Output other =
        javac.compile(
            output.sources().stream().map(it -> it.equals(source) ? opened : it).toList(),
            toolchain);
    return other.errors().isEmpty() ? other : output;
  }

  /** Compiles a file that does not parse, for its errors. */
  Javac.Output compileAlone(Outline file) {
    return javac.compile(List.of(file.source()), toolchain);
  }
}
