package org.syncgrade.app.worker.compile;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Turns each call of SLF4J or Log4j into the printing of its arguments, at the same line. Sources
 * compile against the real libraries, of which nothing ever runs: each of their objects becomes a
 * string. A call that is more than logging, such as {@code MDC.get}, is left for the audit to name.
 */
final class LoggingCalls {
  private static final Pattern PACKAGES =
      Pattern.compile("org[./](slf4j|apache[./](logging[./])?log4j)[./].*");

  /** One class of each library. */
  static final List<String> APIS =
      List.of("org.slf4j.Logger", "org.apache.log4j.Logger", "org.apache.logging.log4j.Logger");

  /** Marks a name that must stay as it is. */
  private static final String KEPT = "!";

  private static final String STRING = "java/lang/String";
  private static final String STREAM = "java/io/PrintStream";
  private static final Type OBJECT = InstructionAdapter.OBJECT_TYPE;

  /** These return their last argument. */
  private static final Set<String> PASSING = Set.of("throwing", "traceExit", "exit");

  private final ClassNode type;
  private final Predicate<String> logging;

  private LoggingCalls(ClassNode type, Predicate<String> logging) {
    this.type = type;
    this.logging = logging;
  }

  /** Tells whether a full or internal name is that of a class of these libraries. */
  static boolean isLogging(String name) {
    return name.startsWith("org") && PACKAGES.matcher(name).matches();
  }

  /** Returns the class with no use of those for which {@code logging} holds. */
  static ClassNode asPrinting(ClassNode type, Predicate<String> logging) {
    if (Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream())
        .anyMatch(logging)) {
      return type;
    }
    type.methods.forEach(new LoggingCalls(type, logging)::rewrite);
    type.innerClasses.removeIf(inner -> logging.test(inner.name));
    ClassNode renamed = new ClassNode();
    type.accept(
        new ClassRemapper(
            renamed,
            new Remapper(Opcodes.ASM9) {
              @Override
              public String map(String name) {
                if (!logging.test(name)) {
                  return name.startsWith(KEPT) ? name.substring(KEPT.length()) : name;
                }
                // Not Object, since the student may have overloads for both.
                return isLambda(name) ? "java/util/function/Supplier" : "java/io/Serializable";
              }
            }));
    return renamed;
  }

  private void rewrite(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof MethodInsnNode call && isLookupClass(call)) {
        method.instructions.remove(call.getPrevious());
        method.instructions.set(call, new LdcInsnNode(Type.getObjectType(type.name)));
      } else if (instruction instanceof MethodInsnNode call && logging.test(call.owner)) {
        if (isOnlyLogging(call)) {
          method.instructions.insertBefore(call, printing(call, method.maxLocals).instructions);
          method.instructions.remove(call);
        } else {
          call.owner = KEPT + call.owner;
        }
      } else if (instruction instanceof FieldInsnNode field && logging.test(field.owner)) {
        if (field.getOpcode() == Opcodes.GETSTATIC && isLibrary(Type.getType(field.desc))) {
          method.instructions.set(field, new LdcInsnNode(field.name));
        } else {
          field.owner = KEPT + field.owner;
        }
      } else if (instruction instanceof TypeInsnNode made
          && made.getOpcode() == Opcodes.NEW
          && logging.test(made.desc)) {
        made.desc = STRING;
      }
    }
  }

  /** {@code MethodHandles.lookup().lookupClass()} is a common way to name a logger. */
  private static boolean isLookupClass(MethodInsnNode call) {
    return call.name.equals("lookupClass")
        && call.getPrevious() instanceof MethodInsnNode lookup
        && lookup.owner.equals("java/lang/invoke/MethodHandles")
        && lookup.name.equals("lookup");
  }

  private boolean isOnlyLogging(MethodInsnNode call) {
    Type result = Type.getReturnType(call.desc);
    return !isLambda(call.owner)
        && (result.getSort() == Type.VOID
            || isLibrary(result)
            || PASSING.contains(call.name)
            || call.name.matches("is\\w*Enabled\\w*|getName"));
  }

  private MethodNode printing(MethodInsnNode call, int firstLocal) {
    MethodNode buffer = new MethodNode();
    InstructionAdapter code = new InstructionAdapter(buffer);
    Type[] parameters = Type.getArgumentTypes(call.desc);
    int[] slots = new int[parameters.length];
    for (int i = parameters.length - 1, free = firstLocal; i >= 0; i--) {
      slots[i] = free;
      free += parameters[i].getSize();
      code.store(slots[i], parameters[i]);
    }
    if (call.name.equals("<init>")) {
      code.invokespecial(STRING, "<init>", "()V", false);
    } else if (call.getOpcode() != Opcodes.INVOKESTATIC) {
      code.pop();
    }
    for (int i = 0; i < parameters.length && !call.name.matches("(get|is)[A-Z].*"); i++) {
      if (parameters[i].getSort() >= Type.ARRAY && !isLibrary(parameters[i])) {
        print(code, slots[i], parameters[i].getSort() == Type.ARRAY);
      }
    }
    Type result = Type.getReturnType(call.desc);
    if (result.getSort() == Type.BOOLEAN) {
      code.iconst(1);
    } else if (result.getSort() != Type.VOID && PASSING.contains(call.name)) {
      code.load(slots[slots.length - 1], OBJECT);
    } else if (result.getSort() != Type.VOID) {
      code.aconst("log");
    }
    return buffer;
  }

  private static void print(InstructionAdapter code, int slot, boolean several) {
    // Not standard output, which a rubric may judge.
    code.getstatic("java/lang/System", "err", "L" + STREAM + ";");
    if (several) {
      code.aconst("");
      code.load(slot, OBJECT);
      String descriptor = "(Ljava/lang/String;[Ljava/lang/Object;)L" + STREAM + ";";
      code.invokevirtual(STREAM, "printf", descriptor, false);
      code.pop();
    } else {
      code.load(slot, OBJECT);
      code.invokevirtual(STREAM, "println", "(Ljava/lang/Object;)V", false);
    }
  }

  private boolean isLibrary(Type value) {
    return value.getSort() == Type.OBJECT && logging.test(value.getInternalName());
  }

  private static boolean isLambda(String name) {
    return name.endsWith("Supplier");
  }
}
