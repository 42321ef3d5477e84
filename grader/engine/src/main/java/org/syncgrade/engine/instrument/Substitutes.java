package org.syncgrade.engine.instrument;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.audit.Capability;
import org.syncgrade.engine.audit.SourceLine;
import org.syncgrade.engine.audit.Use;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Platform;
import org.syncgrade.engine.code.Renaming;
import org.syncgrade.engine.jdk.JdkTable;
import org.syncgrade.engine.model.JavaThread;

/** The table's models: which class stands for which, and what a program asks that they lack. */
public final class Substitutes {
  static final String ENGINE = "org/syncgrade/engine/";
  private static final String MODEL_THREAD = Type.getInternalName(JavaThread.class);
  private static final Renaming RENAMING = new Renaming(Substitutes::of);
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;

  private Substitutes() {}

  /** Returns the class that stands for a type, or else the type itself. */
  static String of(String type) {
    String entry = JdkTable.MODEL.entries().getOrDefault(type, "itself");
    if (entry.equals("itself") || entry.startsWith("java/")) {
      return entry.equals("itself") ? type : entry;
    }
    return ENGINE + entry + (entry.endsWith("/") ? type.substring(type.lastIndexOf('/') + 1) : "");
  }

  /** Tells whether a class of {@code engine.model} stands for a type. */
  static boolean isModelled(String type) {
    return JdkTable.MODEL.entries().getOrDefault(type, "").startsWith("model/");
  }

  /** Returns a copy that uses the substitutes, and whose new threads are {@link JavaThread}s. */
  static ClassNode apply(ClassNode type) {
    if (type.superName.equals(Platform.THREAD)) {
      type.superName = MODEL_THREAD;
    }
    for (Instruction<MethodInsnNode> at : Instruction.callsIn(List.of(type))) {
      if (at.opcode() == Opcodes.INVOKESPECIAL && at.node().owner.equals(Platform.THREAD)) {
        at.node().owner = MODEL_THREAD;
        if (at.allocation() != null) {
          at.allocation().desc = MODEL_THREAD;
        }
      }
    }
    return RENAMING.copy(type);
  }

  /** Tells whether the engine has a substitute for the class or member, or needs none. */
  public static boolean cover(Use use) {
    String declarer = use.declarer().replace('.', '/');
    return use.capability().modelled()
        || use.capability() == Capability.ENVIRONMENT
        || (use.capability() != Capability.OUTSIDE
            && (JdkTable.MODEL.entries().containsKey(declarer)
                || JdkTable.MODEL.of(new Member(declarer, use.member(), "")) != null));
  }

  /** Returns the calls and the overrides of methods that a substitute does not have. */
  public static List<Use> lacking(ClassSet program) {
    List<ClassNode> classes = MethodReferences.expand(program);
    Hierarchy types = new Hierarchy(classes);
    List<Use> lacking = new ParallelCalls(classes).lacking();
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        Member inherited = new Member(readyAncestor(type.name, types), method.name, method.desc);
        if (!method.name.startsWith("<") && types.has(types.resolve(inherited), VISIBLE)) {
          require(inherited, types, SourceLine.of(type, method), lacking);
        }
        for (Instruction<MethodInsnNode> at : Instruction.in(type, method, MethodInsnNode.class)) {
          require(Member.of(at.node()), types, SourceLine.in(type, at.line()), lacking);
        }
      }
    }
    return lacking;
  }

  static Class<?> load(String engineClass) {
    try {
      return Class.forName(engineClass.replace('/', '.'));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the engine lacks " + engineClass, e);
    }
  }

  private static void require(Member method, Hierarchy types, SourceLine site, List<Use> lacking) {
    String ready = readyAncestor(method.owner(), types);
    boolean makesThread = ready.equals(Platform.THREAD) && method.name().equals("<init>");
    String substitute = makesThread ? MODEL_THREAD : of(ready);
    Member declared = types.resolve(method);
    if (substitute.startsWith(ENGINE)
        && !types.isOwn(declared.owner())
        && !StubbedCalls.isInLibrary(declared)) {
      Stream<Method> members = members(load(substitute));
      if (Library.contains(substitute)) {
        members = members.map(Substitutes::renamed);
      }
      if (members.noneMatch(renamed(new Method(method.name(), method.descriptor()))::equals)) {
        String name = ready.replace('/', '.');
        lacking.add(new Use(Capability.UNMODELLED, name, name, method.name(), site));
      }
    }
  }

  private static Method renamed(Method method) {
    return new Method(method.getName(), RENAMING.mapMethodDesc(method.getDescriptor()));
  }

  private static String readyAncestor(String type, Hierarchy types) {
    return types.ancestry(type).stream()
        .filter(name -> !types.isOwn(name))
        .findFirst()
        .orElse(type);
  }

  private static Stream<Method> members(Class<?> type) {
    Stream<Method> methods =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .flatMap(level -> Stream.of(level.getMethods(), level.getDeclaredMethods()))
            .flatMap(Stream::of)
            .filter(method -> (method.getModifiers() & VISIBLE) != 0)
            .map(Method::getMethod);
    return Stream.concat(Stream.of(type.getConstructors()).map(Method::getMethod), methods);
  }
}
