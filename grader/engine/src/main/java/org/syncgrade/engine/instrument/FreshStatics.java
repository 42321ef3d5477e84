package org.syncgrade.engine.instrument;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.model.ClassInitialisation;

/**
 * Makes class initialisation repeatable, which costs far less than loading the classes again.
 *
 * <p>Each static initialiser becomes an ordinary method, which the guard before each use of its
 * class runs. Under the scheduler, a guard follows {@link ClassInitialisation}. For real threads,
 * {@code Statics.reset()} runs them all, so that none is left to run among the threads.
 */
final class FreshStatics {
  static final String PROTOCOL = Type.getInternalName(ClassInitialisation.class);

  private static final String CLEAR = "syncgrade$clear";
  private static final String INITIALISE = "syncgrade$initialise";
  private static final int ADDED = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

  private final Hierarchy original;
  private final boolean lazy;
  private final ClassNode statics = new ClassNode();
  private final Map<String, String> guards = new LinkedHashMap<>();

  private FreshStatics(Hierarchy original, boolean lazy) {
    this.lazy = lazy;
    this.original = original;
  }

  /** Changes the classes, and returns the class that resets them. */
  static ClassNode eager(List<ClassNode> classes, Hierarchy original) {
    return new FreshStatics(original, false).rewrite(classes);
  }

  /** Does the same, but leaves each class to be initialised at its first use. */
  static ClassNode lazy(List<ClassNode> classes, Hierarchy original) {
    return new FreshStatics(original, true).rewrite(classes);
  }

  private ClassNode rewrite(List<ClassNode> classes) {
    FreshEnums.apply(classes);
    statics.visit(
        Opcodes.V17, Opcodes.ACC_PUBLIC, Rewriting.STATICS, null, "java/lang/Object", null);
    GeneratorAdapter reset = addMethod(statics, "reset");
    List<ClassNode> initialised = classes.stream().filter(FreshStatics::hasStaticState).toList();
    initialised.forEach(type -> guards.put(type.name, "initialise" + guards.size()));
    for (ClassNode type : initialised) {
      String guard = requireNonNull(guards.get(type.name));

      statics.fields.add(new FieldNode(ADDED, guard, "Z", null, null));
      reset.push(false);
      reset.visitFieldInsn(Opcodes.PUTSTATIC, statics.name, guard, "Z");
      if (isConstant(type)) {
        addMethod(type, INITIALISE).returnValue();
      } else {
        makeRepeatable(type);
        call(reset, type, CLEAR);
      }
      if (lazy) {
        addLazyGuard(type, guard, initialised.indexOf(type));
      } else {
        addEagerGuard(type, guard);
      }
    }
    // The JDK reaches an enum's constants by reflection, past any guard, and the scheduler
    // runs the library's conditions.
    initialised.stream()
        .filter(
            type ->
                !lazy
                    || Library.contains(type.name)
                    || isConstant(type)
                    || (type.access & Opcodes.ACC_ENUM) != 0)
        .forEach(type -> call(reset, statics, requireNonNull(guards.get(type.name))));
    reset.returnValue();
    classes.forEach(type -> type.methods.forEach(method -> guardUses(type, method)));
    return statics;
  }

  private static boolean hasStaticState(ClassNode type) {
    return type.methods.stream().anyMatch(method -> method.name.equals("<clinit>"))
        || type.fields.stream().anyMatch(FreshStatics::isVariable);
  }

  private static boolean isVariable(FieldNode field) {
    return Modifier.isStatic(field.access) && field.value == null;
  }

  /** An enum's constants are made again only if they hold state. */
  static boolean isConstant(ClassNode type) {
    if ((type.access & Opcodes.ACC_SYNTHETIC) != 0) {
      return true; // The compiler's table for a switch on an enum.
    }
    return (type.access & Opcodes.ACC_ENUM) != 0
        && type.fields.stream()
            .allMatch(
                field ->
                    (field.access & (Opcodes.ACC_ENUM | Opcodes.ACC_SYNTHETIC)) != 0
                        || (Modifier.isFinal(field.access)
                            && (field.desc.length() == 1
                                || field.desc.equals("Ljava/lang/String;"))));
  }

  private void makeRepeatable(ClassNode type) {
    type.methods.stream()
        .filter(method -> method.name.equals("<clinit>"))
        .findFirst()
        .ifPresentOrElse(
            initialiser -> {
              initialiser.name = INITIALISE;
              initialiser.access = ADDED;
            },
            () -> addMethod(type, INITIALISE).returnValue());
    GeneratorAdapter clear = addMethod(type, CLEAR);
    for (FieldNode field : type.fields.stream().filter(FreshStatics::isVariable).toList()) {
      field.access &= ~Opcodes.ACC_FINAL;
      clear.visitInsn(Instructions.zero(Type.getType(field.desc)));
      clear.visitFieldInsn(Opcodes.PUTSTATIC, type.name, field.name, field.desc);
      if (Modifier.isInterface(type.access)) {
        // The fields of an interface have to be final, so they move.
        type.fields.remove(field);
        field.name = movedName(type.name, field.name);
        statics.fields.add(field);
      }
    }
    clear.returnValue();
  }

  private void addEagerGuard(ClassNode type, String guard) {
    GeneratorAdapter code = addMethod(statics, guard);
    Label done = new Label();
    code.visitFieldInsn(Opcodes.GETSTATIC, statics.name, guard, "Z");
    code.visitJumpInsn(Opcodes.IFNE, done);
    code.push(true);
    code.visitFieldInsn(Opcodes.PUTSTATIC, statics.name, guard, "Z");
    guardOf(type.superName).ifPresent(parent -> call(code, statics, parent));
    call(code, type, INITIALISE);
    code.mark(done);
    code.returnValue();
  }

  /** Its flag is set only if no thread need ever call it again. */
  private void addLazyGuard(ClassNode type, String guard, int id) {
    GeneratorAdapter code = addMethod(statics, guard);
    Label done = new Label();
    Label finish = new Label();
    Label start = new Label();
    Label end = new Label();
    code.visitTryCatchBlock(start, end, finish, null);
    code.push(id);
    code.push(Type.getObjectType(type.name));
    code.visitMethodInsn(Opcodes.INVOKESTATIC, PROTOCOL, "begin", "(ILjava/lang/Class;)Z", false);
    code.visitJumpInsn(Opcodes.IFEQ, done);
    code.mark(start);
    guardOf(type.superName).ifPresent(parent -> call(code, statics, parent));
    call(code, type, INITIALISE);
    code.mark(end);
    code.visitInsn(Opcodes.ACONST_NULL);
    code.mark(finish);
    code.push(id);
    code.visitMethodInsn(Opcodes.INVOKESTATIC, PROTOCOL, "end", "(Ljava/lang/Throwable;I)Z", false);
    code.visitFieldInsn(Opcodes.PUTSTATIC, statics.name, guard, "Z");
    code.mark(done);
    code.returnValue();
  }

  private InsnList callGuard(String guard) {
    InsnList call = new InsnList();
    LabelNode skip = new LabelNode();
    if (lazy) {
      call.add(new FieldInsnNode(Opcodes.GETSTATIC, statics.name, guard, "Z"));
      call.add(new JumpInsnNode(Opcodes.IFNE, skip));
    }
    call.add(new MethodInsnNode(Opcodes.INVOKESTATIC, statics.name, guard, "()V"));
    call.add(skip);
    return call;
  }

  private void guardUses(ClassNode type, MethodNode method) {
    // The harness and the JDK call these past any guard.
    boolean entry = method.name.equals("main") || method.name.startsWith("lambda$");
    if (lazy && (method.name.equals("<init>") || (entry && Modifier.isStatic(method.access)))) {
      guardOf(type.name).map(this::callGuard).ifPresent(method.instructions::insert);
    }
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      String used = null;
      if (instruction instanceof FieldInsnNode field && field.getOpcode() <= Opcodes.PUTSTATIC) {
        used = original.resolve(new Member(field.owner, field.name, field.desc)).owner();
        if (original.isOwn(used) && original.isInterface(used)) {
          field.owner = statics.name;
          field.name = movedName(used, field.name);
        }
      } else if (instruction instanceof MethodInsnNode call
          && call.getOpcode() == Opcodes.INVOKESTATIC) {
        used = call.owner;
      } else if (instruction instanceof TypeInsnNode made && made.getOpcode() == Opcodes.NEW) {
        used = made.desc;
      }
      if (used != null && !used.equals(type.name)) {
        guardOf(used)
            .map(this::callGuard)
            .ifPresent(guard -> method.instructions.insertBefore(instruction, guard));
      }
    }
  }

  private Optional<String> guardOf(String type) {
    return Optional.ofNullable(guards.get(type))
        .or(() -> original.own(type).flatMap(node -> guardOf(node.superName)));
  }

  private static String movedName(String owner, String field) {
    return owner.replace('/', '_') + '$' + field;
  }

  private static GeneratorAdapter addMethod(ClassNode type, String name) {
    MethodNode method = new MethodNode(ADDED, name, "()V", null, null);
    type.methods.add(method);
    return new GeneratorAdapter(method, ADDED, name, "()V");
  }

  private static void call(GeneratorAdapter code, ClassNode owner, String name) {
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, owner.name, name, "()V", Modifier.isInterface(owner.access));
  }
}
