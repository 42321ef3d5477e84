package org.syncgrade.engine.audit;

/**
 * One place where reachable code uses something that the program did not write.
 *
 * @param type the full name of the class that it is used through, or empty for a keyword
 * @param declarer the full name of the class that declares the member
 * @param member a method, a field, {@link #CONSTRUCTOR}, a keyword, or empty for the class itself
 */
public record Use(
    Capability capability, String type, String declarer, String member, SourceLine site) {
  /** The name of every constructor. */
  public static final String CONSTRUCTOR = "<init>";

  static Use keyword(Capability capability, String keyword, SourceLine site) {
    return new Use(capability, "", "", keyword, site);
  }

  static Use ofClass(Capability capability, String internalName, SourceLine site) {
    String name = internalName.replace('/', '.');
    return new Use(capability, name, name, "", site);
  }

  /** Returns the use much as source code shows it, such as {@code new java.io.File}. */
  public String text() {
    String source = type.replace('$', '.');
    if (member.equals(CONSTRUCTOR)) {
      return "new " + source;
    }
    return source.isEmpty() || member.isEmpty() ? source + member : source + "." + member;
  }
}
