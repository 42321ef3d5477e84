package org.syncgrade.app.worker.compile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.syncgrade.app.intake.SourceFile;

/**
 * What a source declares and mentions, read without compiling it, so that a file can be routed
 * although it is broken, and left out if nothing needs it.
 *
 * @param imports as written, such as {@code java.util.*}
 * @param mentions every simple and dotted name in it
 */
record Outline(
    SourceFile source,
    boolean wellFormed,
    String packageName,
    List<String> imports,
    Set<String> mentions,
    List<Declaration> declarations) {

  /**
   * A class or interface.
   *
   * @param path its name within the package, such as {@code Main$Lock}
   * @param supertypes as written, without type arguments
   * @param constructors the parameter types of each, such as {@code int[]}; none if unknown
   */
  record Declaration(
      String path,
      boolean concrete,
      List<String> supertypes,
      Set<String> constructors,
      Set<String> methods) {
    /** Stands among the methods if there is one that starts a program in any Java. */
    static final String ENTRY_POINT = "static main(String[])";

    /** The same for a static one that starts a program from Java 25 on. */
    static final String LATER_ENTRY_POINT = "static main()";

    /** The same for an instance method, which subclasses inherit. */
    static final String INSTANCE_MAIN = "instance main";

    /** Stands among them if the launcher can create an object of the class. */
    static final String LAUNCHABLE = "new()";

    String name() {
      return path.substring(path.lastIndexOf('$') + 1);
    }

    boolean topLevel() {
      return path.indexOf('$') <= 0;
    }
  }

  String qualify(String name) {
    return packageName.isEmpty() ? name : packageName + "." + name;
  }

  List<String> folders() {
    List<String> names = List.of(source.path().split("/", -1));
    return names.subList(0, names.size() - 1);
  }

  /** Returns the file's name up to its first dot. */
  String stem() {
    return source.fileName().replaceFirst("\\..*", "");
  }

  boolean isTest() {
    return imports.stream().anyMatch(name -> name.matches("(org\\.junit|junit|org\\.testng)\\..*"));
  }

  /** Returns the full name under which this file imports a simple name, if it does. */
  Optional<String> imported(String simpleName) {
    return imports.stream().filter(name -> name.endsWith("." + simpleName)).findFirst();
  }
}
