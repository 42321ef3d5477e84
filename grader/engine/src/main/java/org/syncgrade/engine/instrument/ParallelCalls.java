package org.syncgrade.engine.instrument;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.audit.Capability;
import org.syncgrade.engine.audit.SourceLine;
import org.syncgrade.engine.audit.StreamSupportCalls;
import org.syncgrade.engine.audit.Use;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Local;
import org.syncgrade.engine.code.Member;

/**
 * Turns the calls that would work in the JDK's own pool into calls of the library's {@code Streams}
 * and {@code BulkOperations}. Any stream can be made parallel later, so in a program that has one
 * parallel stream this goes for all.
 *
 * <p>One method of the library serves a name for every type of element. So numbers are boxed, and
 * an {@code IntPredicate}, say, is passed as a {@code Function} that calls it.
 */
final class ParallelCalls {
  private static final String STREAMS = Library.PACKAGE + "Streams";
  private static final String BULK = Library.PACKAGE + "BulkOperations";
  private static final String PIPELINE = Library.PACKAGE + "Pipeline";
  private static final String FUNCTIONS = "java/util/function/";
  private static final Pattern STREAM =
      Pattern.compile("java/util/stream/(Base|Int|Long|Double|)Stream");
  private static final Pattern OF_MAP =
      Pattern.compile("(forEach|search|reduce)(Key|Value|Entr|)\\w*");
  private static final Pattern SPECIALISED =
      Pattern.compile("java/util/(function/(.*(Int|Long|Double).*|Predicate)|.*MapMultiConsumer)");

  /** The real stream answers these, and runs nothing for them. */
  private static final Set<String> BOOKKEEPING =
      Set.of("parallel", "sequential", "isParallel", "onClose", "close");

  private static final Map<Type, Class<?>> BOXES =
      Map.of(
          Type.INT_TYPE, Integer.class,
          Type.LONG_TYPE, Long.class,
          Type.DOUBLE_TYPE, Double.class,
          Type.BOOLEAN_TYPE, Boolean.class);

  private static final Handle METAFACTORY =
      new Handle(
          Opcodes.H_INVOKESTATIC,
          "java/lang/invoke/LambdaMetafactory",
          "metafactory",
          MethodType.methodType(
                  CallSite.class,
                  MethodHandles.Lookup.class,
                  String.class,
                  MethodType.class,
                  MethodType.class,
                  MethodHandle.class,
                  MethodType.class)
              .toMethodDescriptorString(),
          false);

  private final List<Instruction<MethodInsnNode>> calls;
  private final Hierarchy types;
  private final boolean hasParallelStream;
  private final Map<String, ClassNode> library = new HashMap<>();

  /** Takes a program that has no method references. */
  ParallelCalls(List<ClassNode> classes) {
    calls = Instruction.callsIn(classes);
    types = new Hierarchy(classes);
    hasParallelStream = calls.stream().anyMatch(at -> makesParallelStream(at.node()));
  }

  /** Returns the calls on streams that the library lacks, such as those of a newer JDK. */
  List<Use> lacking() {
    List<Use> lacking = new ArrayList<>();
    for (Instruction<MethodInsnNode> at : calls) {
      if (isOnStream(at) && streamMethod(at).isEmpty()) {
        String name = at.node().owner.replace('/', '.');
        SourceLine site = SourceLine.in(at.type(), at.line());
        lacking.add(new Use(Capability.UNMODELLED, name, name, at.node().name, site));
      }
    }
    return lacking;
  }

  void redirect() {
    for (Instruction<MethodInsnNode> at : calls) {
      MethodInsnNode call = at.node();
      Matcher ofMap = OF_MAP.matcher(call.name);
      if (call.owner.equals("java/util/Arrays") && call.name.equals("parallelSort")) {
        call.name = "sort";
      } else if (call.owner.equals("java/util/Arrays") && call.name.startsWith("parallel")) {
        redirect(at, BULK, find(BULK, call.name, operands(at).size()).orElseThrow(), null);
      } else if (call.desc.startsWith("(J")
          && ofMap.matches()
          && declarer(call).equals("java/util/concurrent/ConcurrentHashMap")) {
        MethodNode target = find(BULK, ofMap.group(1), 1 + operands(at).size()).orElseThrow();
        redirect(at, BULK, target, ofMap.group(2));
      } else if (isOnStream(at)) {
        redirect(at, STREAMS, streamMethod(at).orElseThrow(), null);
      }
    }
  }

  private static boolean makesParallelStream(MethodInsnNode call) {
    return StreamSupportCalls.mayBeParallel(call)
        || (call.name.matches("parallel(Stream)?") && call.desc.startsWith("()Ljava/util/stream/"));
  }

  private boolean isOnStream(Instruction<MethodInsnNode> at) {
    MethodInsnNode call = at.node();
    return hasParallelStream
        && STREAM.matcher(declarer(call)).matches()
        && (at.opcode() == Opcodes.INVOKESTATIC
            ? call.name.equals("generate") || call.name.equals("concat")
            : !BOOKKEEPING.contains(call.name));
  }

  private String declarer(MethodInsnNode call) {
    return types.resolve(Member.of(call)).owner();
  }

  private Optional<MethodNode> streamMethod(Instruction<MethodInsnNode> at) {
    String name = at.node().name.replaceAll("To(Int|Long|Double|Obj)$", "");
    return find(STREAMS, name, operands(at).size());
  }

  private Optional<MethodNode> find(String owner, String name, int parameters) {
    return library.computeIfAbsent(owner, Library::read).methods.stream()
        .filter(method -> Modifier.isPublic(method.access) && method.name.equals(name))
        .filter(method -> Type.getArgumentCount(method.desc) == parameters)
        .findFirst();
  }

  private static List<Type> operands(Instruction<MethodInsnNode> at) {
    List<Type> operands = new ArrayList<>(List.of(Type.getArgumentTypes(at.node().desc)));
    if (at.opcode() != Opcodes.INVOKESTATIC) {
      operands.add(0, Type.getObjectType(at.node().owner));
    }
    return operands;
  }

  private void redirect(
      Instruction<MethodInsnNode> at, String owner, MethodNode target, @Nullable String first) {
    List<Local> operands = Local.from(at.method().maxLocals, operands(at));
    Type[] parameters = Type.getArgumentTypes(target.desc);
    Assembler code = at.replace().store(operands);
    if (first != null) {
      code.push(first);
    }
    int position = parameters.length - operands.size();
    for (Local operand : operands) {
      convertArgument(code.load(operand), operand.type(), parameters[position++]);
    }
    code.invoke(Opcodes.INVOKESTATIC, owner, target.name, target.desc);
    convertResult(code, Type.getReturnType(target.desc), Type.getReturnType(at.node().desc));
  }

  private void convertArgument(Assembler code, Type given, Type wanted) {
    if (BOXES.containsKey(given) && !given.equals(wanted)) {
      String valueOf = Type.getMethodDescriptor(boxed(given), given);
      code.invoke(Opcodes.INVOKESTATIC, boxed(given).getInternalName(), "valueOf", valueOf);
    } else if (SPECIALISED.matcher(given.getInternalName()).matches()) {
      code.add(adapter(given.getInternalName()));
    }
  }

  private static void convertResult(Assembler code, Type given, Type wanted) {
    String conversion = "as" + wanted.getClassName().replaceAll(".*\\.", "");
    if (given.equals(wanted)) {
      return;
    } else if (BOXES.containsKey(wanted)) {
      String value = wanted.getClassName() + "Value";
      code.add(new TypeInsnNode(Opcodes.CHECKCAST, "java/lang/Number"));
      code.invoke(Opcodes.INVOKEVIRTUAL, "java/lang/Number", value, "()" + wanted);
    } else if (given.getInternalName().equals(PIPELINE)) {
      code.invoke(Opcodes.INVOKEVIRTUAL, PIPELINE, conversion, "()" + wanted);
    } else if (given.equals(Type.getType(Optional.class))) {
      code.invoke(Opcodes.INVOKESTATIC, STREAMS, conversion, "(" + given + ")" + wanted);
    } else {
      code.add(new TypeInsnNode(Opcodes.CHECKCAST, wanted.getInternalName()));
    }
  }

  /** Returns a reference to the method of a function, as one that takes and gives objects. */
  private InvokeDynamicInsnNode adapter(String function) {
    MethodNode method =
        types.find(function).orElseThrow().methods.stream()
            .filter(declared -> Modifier.isAbstract(declared.access))
            .findFirst()
            .orElseThrow();
    Type[] taken =
        Stream.of(Type.getArgumentTypes(method.desc))
            .map(ParallelCalls::boxed)
            .toArray(Type[]::new);
    Type result = boxed(Type.getReturnType(method.desc));
    boolean consumes = result.equals(Type.VOID_TYPE);
    String generic =
        taken.length == 0
            ? "Supplier"
            : (taken.length == 2 ? "Bi" : "") + (consumes ? "Consumer" : "Function");
    String erased =
        "(" + "Ljava/lang/Object;".repeat(taken.length) + (consumes ? ")V" : ")Ljava/lang/Object;");
    return new InvokeDynamicInsnNode(
        taken.length == 0 ? "get" : consumes ? "accept" : "apply",
        "(L" + function + ";)L" + FUNCTIONS + generic + ";",
        METAFACTORY,
        Type.getMethodType(erased),
        new Handle(Opcodes.H_INVOKEINTERFACE, function, method.name, method.desc, true),
        Type.getMethodType(result, taken));
  }

  private static Type boxed(Type type) {
    return BOXES.containsKey(type) ? Type.getType(BOXES.get(type)) : type;
  }
}
