package org.syncgrade.engine.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.runtime.Access;

/**
 * What a call does to atomics, collections and arrays, whose code is not rewritten.
 *
 * @param operands the receiver, if there is one that is constructed already, and the arguments
 * @param touched how each operand that may be shared is accessed, by its position
 * @param returnsView whether the result reads and writes the receiver
 */
record JdkCall(
    Shape shape, List<Type> operands, SortedMap<Integer, Access> touched, boolean returnsView) {

  enum Shape {
    ATOMIC,
    ATOMIC_ELEMENT,
    /** A field of the first argument, through an updater. */
    ATOMIC_FIELD,
    CONTAINER
  }

  private static final Type OBJECT = Type.getType(Object.class);
  private static final List<String> CONTAINERS =
      List.of("java/lang/Iterable", "java/util/Map", "java/util/Iterator", "java/util/BitSet");
  private static final Pattern CHANGES_RECEIVER =
      Pattern.compile(
          "(add|and|clear|compute|flip|insert|merge|offer|or|poll|pop|push|put|remove|replace"
              + "|retain|set|sort|xor)([A-Z].*)?");
  private static final Pattern CHANGES_FIRST_ARGUMENT =
      Pattern.compile("addAll|copy|fill|replaceAll|reverse|rotate|setAll|shuffle|sort|swap");
  private static final Pattern CHANGES_TEXT =
      Pattern.compile("(append|delete|insert|replace|reverse|set).*");
  private static final Pattern READS_ATOMIC =
      Pattern.compile("get(Acquire|Reference|Stamp)?|isMarked|sum|toString|\\w+Value");

  static JdkCall of(Member method, boolean isStatic, Hierarchy types) {
    String owner = method.owner();
    String name = method.name();
    boolean hasReceiver = !isStatic && !name.equals("<init>");
    List<Type> operands = new ArrayList<>(List.of(Type.getArgumentTypes(method.descriptor())));
    if (hasReceiver) {
      operands.add(0, OBJECT);
    }
    SortedMap<Integer, Access> touched = new TreeMap<>();
    if (owner.startsWith("java/util/concurrent/atomic/")) {
      if (hasReceiver && !name.equals("length")) {
        touched.put(0, atomicAccess(name));
      }
      if (owner.endsWith("FieldUpdater") && operands.size() > 1) {
        return new JdkCall(Shape.ATOMIC_FIELD, operands, touched, false);
      }
      boolean indexed = owner.endsWith("Array") && operands.size() > 1;
      return new JdkCall(indexed ? Shape.ATOMIC_ELEMENT : Shape.ATOMIC, operands, touched, false);
    }
    boolean container = !types.isOwn(owner) && isContainer(Type.getObjectType(owner), types);
    boolean utility = owner.equals("java/util/Arrays") || owner.equals("java/util/Collections");
    for (int i = 0; (container || utility) && i < operands.size(); i++) {
      if (i == 0 && hasReceiver) {
        touched.put(i, plain(CHANGES_RECEIVER.matcher(name).matches()));
      } else if (isContainer(operands.get(i), types)) {
        touched.put(i, plain(utility && i == 0 && CHANGES_FIRST_ARGUMENT.matcher(name).matches()));
      }
    }
    if (owner.equals("java/lang/System") && name.equals("arraycopy")) {
      touched.putAll(Map.of(0, Access.PLAIN_READ, 2, Access.PLAIN_WRITE));
    }
    Type result = Type.getReturnType(method.descriptor());
    boolean view =
        container && hasReceiver && result.getSort() == Type.OBJECT && isContainer(result, types);
    return new JdkCall(Shape.CONTAINER, operands, touched, view);
  }

  static boolean isText(String type) {
    return type.equals("java/lang/StringBuilder") || type.equals("java/lang/StringBuffer");
  }

  /** Describes a call on a {@code StringBuilder} or {@code StringBuffer}. */
  static JdkCall onText(Member method) {
    List<Type> operands = new ArrayList<>(List.of(Type.getArgumentTypes(method.descriptor())));
    operands.add(0, OBJECT);
    Access access = plain(CHANGES_TEXT.matcher(method.name()).matches());
    return new JdkCall(Shape.CONTAINER, operands, new TreeMap<>(Map.of(0, access)), false);
  }

  boolean touchesSharedState() {
    return !touched.isEmpty();
  }

  private static boolean isContainer(Type type, Hierarchy types) {
    return type.getSort() == Type.ARRAY
        || (type.getSort() == Type.OBJECT
            && CONTAINERS.stream().anyMatch(root -> types.isSubtype(type.getInternalName(), root)));
  }

  private static Access plain(boolean writes) {
    return writes ? Access.PLAIN_WRITE : Access.PLAIN_READ;
  }

  private static Access atomicAccess(String method) {
    if (method.equals("setPlain")) {
      return Access.PLAIN_WRITE;
    } else if (method.endsWith("Plain") || method.endsWith("Opaque")) {
      return Access.NONE;
    } else if (method.equals("set") || method.equals("lazySet") || method.endsWith("Release")) {
      return Access.RELEASE;
    }
    return READS_ATOMIC.matcher(method).matches() ? Access.ACQUIRE : Access.UPDATE;
  }
}
