package org.syncgrade.engine.instrument;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.audit.Capability;
import org.syncgrade.engine.audit.Site;
import org.syncgrade.engine.audit.Use;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.jdk.JdkTable;

/** The table's models: which class stands for which, and what a program asks that they lack. */
public final class Substitutes {
  static final String ENGINE = "org/syncgrade/engine/";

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

  static ClassNode remapped(ClassNode type, UnaryOperator<String> names) {
    ClassNode copy = new ClassNode();
    type.accept(new ClassRemapper(copy, remapper(names)));
    return copy;
  }

  /** Tells whether the engine has a substitute for the class or member, or needs none. */
  public static boolean cover(Use use) {
    String declarer = use.declarer().replace('.', '/');
    return use.capability().modelled()
        || (use.capability() != Capability.OUTSIDE
            && (JdkTable.MODEL.entries().containsKey(declarer)
                || JdkTable.MODEL.of(new Member(declarer, use.member(), "")) != null));
  }

  /** Returns the calls and the overrides of methods that a substitute does not have. */
  public static List<Use> lacking(ClassSet program) {
    List<ClassNode> classes = program.parse(ClassReader.SKIP_FRAMES);
    classes.forEach(MethodReferences::expand);
    Hierarchy hierarchy = Rewriting.hierarchyOf(classes);
    List<Use> lacking = new ArrayList<>();
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        Member inherited =
            new Member(readyAncestor(type.name, hierarchy), method.name, method.desc);
        if (!method.name.startsWith("<")
            && hierarchy.has(
                hierarchy.resolve(inherited), Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) {
          require(inherited, hierarchy, Site.of(type, method), lacking);
        }
        int line = 0;
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof LineNumberNode number) {
            line = number.line;
          } else if (instruction instanceof MethodInsnNode call) {
            require(
                new Member(call.owner, call.name, call.desc),
                hierarchy,
                Site.in(type, line),
                lacking);
          }
        }
      }
    }
    return lacking;
  }

  private static void require(Member method, Hierarchy hierarchy, Site site, List<Use> lacking) {
    String ready = readyAncestor(method.owner(), hierarchy);
    boolean makesThread = ready.equals(ProgramThreads.THREAD) && method.name().equals("<init>");
    String substitute = makesThread ? ProgramThreads.MODEL : of(ready);
    if (substitute.startsWith(ENGINE) && !hierarchy.isOwn(hierarchy.resolve(method).owner())) {
      String wanted = method.name() + remapper(Substitutes::of).mapMethodDesc(method.descriptor());
      if (members(substitute).map(Substitutes::signature).noneMatch(wanted::equals)) {
        String name = ready.replace('/', '.');
        lacking.add(new Use(Capability.UNMODELLED, name, name, method.name(), site));
      }
    }
  }

  private static Remapper remapper(UnaryOperator<String> names) {
    return new Remapper(Opcodes.ASM9) {
      @Override
      public String map(String name) {
        return names.apply(name);
      }
    };
  }

  private static String readyAncestor(String type, Hierarchy hierarchy) {
    return hierarchy.ancestry(type).stream()
        .filter(name -> !hierarchy.isOwn(name))
        .findFirst()
        .orElse(type);
  }

  private static Stream<Executable> members(String substitute) {
    try {
      Class<?> type = Class.forName(substitute.replace('/', '.'));
      Stream<Executable> inherited =
          Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
              .flatMap(level -> Stream.of(level.getDeclaredMethods()));
      return Stream.of(Stream.of(type.getConstructors()), Stream.of(type.getMethods()), inherited)
          .<Executable>flatMap(members -> members)
          .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the engine lacks " + substitute, e);
    }
  }

  private static String signature(Executable member) {
    return member instanceof Method method
        ? method.getName() + Type.getMethodDescriptor(method)
        : "<init>" + Type.getConstructorDescriptor((Constructor<?>) member);
  }
}
