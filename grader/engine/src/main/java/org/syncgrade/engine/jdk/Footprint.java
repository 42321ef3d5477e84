package org.syncgrade.engine.jdk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;

/**
 * What a call of a JDK method reads and writes.
 *
 * @param operands the receiver, if there is one that is constructed already, and the arguments
 * @param unlocked whether a concurrent collection holds no lock while this method calls back
 */
public record Footprint(List<Type> operands, List<Part> parts, boolean unlocked) {
  private static final Pattern PART =
      Pattern.compile("([a-z-]+)(?:@(\\d)(?:\\[(\\d?)(?:(\\+|\\.\\.)(\\d))?])?)?");
  private static final Pattern READ_WHEN_PASSED =
      Pattern.compile(
          "\\[.*|java/lang/(Iterable|CharSequence)|java/util/(Map|BitSet|Date|Calendar)");

  /** What happens to one operand. */
  public enum Effect {
    /** Reads how many elements or which keys it has. */
    SIZE,
    /** The same, in order to go through the elements. */
    ITERATE,
    /** Makes a stream, which reads when it runs. */
    STREAM,
    READ,
    /** Reads all, one element after the other. */
    SCAN,
    /** The same, and likewise the collections in it. */
    TEXT,
    /** Writes elements, but not how many there are. */
    REPLACE,
    WRITE,
    /** Writes, in a way that changes no later result. */
    SCRATCH,
    /** Reads the value of the key that is operand 1. */
    GET,
    PUT,
    PUT_IF_ABSENT,
    PUT_IF_PRESENT,
    NEXT,
    PREVIOUS,
    /** Replaces the element that an iterator gave last. */
    SET_LAST,
    /** Hides the garbage collector, whose timing would not repeat. */
    KEEP_ALIVE,
    /** The table does not have the method. */
    UNKNOWN
  }

  /**
   * An effect on an operand, or on a range of it that other operands give.
   *
   * @param from the operand with the first index, or -1 for index 0
   * @param to the operand with the end of the range, or -1 for one element, or for all
   * @param isLength whether {@code to} counts from the first index
   */
  public record Part(Effect effect, int operand, int from, int to, boolean isLength) {
    Part(Effect effect, int operand) {
      this(effect, operand, -1, -1, false);
    }
  }

  /** Looks up a method under the class that the call names. */
  public static Footprint of(Member method, boolean isStatic, Hierarchy types) {
    boolean constructs = method.name().equals("<init>");
    boolean hasReceiver = !isStatic && !constructs;
    List<Type> operands = new ArrayList<>(List.of(Type.getArgumentTypes(method.descriptor())));
    if (hasReceiver) {
      operands.add(0, Type.getObjectType(method.owner()));
    }
    List<String> ancestry = new ArrayList<>(types.ancestry(method.owner()));
    // A type goes before all that it inherits from, and they have fewer ancestors.
    ancestry.sort(Comparator.comparingInt(type -> -types.ancestry(type).size()));
    String entry = JdkTable.DOES.of(method, ancestry);
    if (entry == null || (!hasReceiver && !isListedItself(method, entry, ancestry))) {
      entry = hasReceiver && ancestry.stream().anyMatch(Footprint::isMutable) ? "unknown" : "none";
    }
    List<String> words = List.of(entry.split(" ", -1));
    List<Part> parts = new ArrayList<>();
    for (String word : words) {
      if (!List.of("none", "keeps", "texts", "unlocked").contains(word)) {
        parts.add(parse(word));
      }
    }
    for (int i = 0; i < operands.size() && !words.contains("keeps"); i++) {
      int operand = i;
      Type type = operands.get(i);
      if (parts.stream().noneMatch(part -> part.operand == operand) && !isImmutable(type)) {
        if (words.contains("texts")) {
          parts.add(new Part(Effect.TEXT, i));
        } else if ((i > 0 || !hasReceiver) && isReadWhenPassed(type, types)) {
          parts.add(new Part(Effect.SCAN, i));
        }
      }
    }
    return new Footprint(operands, parts, words.contains("unlocked"));
  }

  /** What is said of all the methods of an object does not hold for those that have none. */
  private static boolean isListedItself(Member method, String entry, List<String> ancestry) {
    return entry.equals("keeps")
        || ancestry.stream().anyMatch(type -> JdkTable.DOES.of(method.in(type)) != null);
  }

  private static boolean isReadWhenPassed(Type type, Hierarchy types) {
    return types.ancestry(type.getInternalName()).stream()
        .anyMatch(name -> READ_WHEN_PASSED.matcher(name).matches());
  }

  /** Tells whether the declared type alone shows that no thread can change the value. */
  private static boolean isImmutable(Type type) {
    if (type.getSort() != Type.OBJECT) {
      return type.getSort() != Type.ARRAY;
    }
    String entry = JdkTable.CLASS.ofClass(type.getInternalName());
    return entry != null
        && entry.startsWith("IMMUTABLE")
        && !type.equals(Type.getType(Object.class));
  }

  private static boolean isMutable(String type) {
    return type.matches("java/util/(Collection|Map|Iterator)")
        || JdkTable.CLASS.entries().getOrDefault(type, "").matches("(PLAIN|SYNC|CONCURRENT).*");
  }

  private static Part parse(String word) {
    Matcher part = PART.matcher(word);
    if (!part.matches()) {
      throw new IllegalStateException("jdk.txt has the footprint " + word);
    }
    return new Part(
        Effect.valueOf(part.group(1).toUpperCase(Locale.ROOT).replace('-', '_')),
        Math.max(0, digit(part, 2)),
        digit(part, 3),
        digit(part, 5),
        "+".equals(part.group(4)));
  }

  private static int digit(Matcher part, int group) {
    String text = part.group(group);
    return text == null || text.isEmpty() ? -1 : Integer.parseInt(text);
  }
}
