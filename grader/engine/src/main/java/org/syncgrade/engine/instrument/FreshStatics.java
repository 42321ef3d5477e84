package org.syncgrade.engine.instrument;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.FieldLookup;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Platform;
import org.syncgrade.engine.model.ClassInitialisation;
import org.syncgrade.engine.runtime.Program;

/**
 * Makes class initialisation repeatable, which costs far less than loading the classes again.
 *
 * <p>Each static initialiser becomes an ordinary method, which the guard before each use of its
 * class runs. Under the scheduler, a guard follows {@link ClassInitialisation}. For real threads,
 * {@code Statics.reset()} runs them all, so that none is left to run among the threads.
 */
final class FreshStatics {
  private static final String CLEAR = "syncgrade$clear";
  private static final String INITIALISE = "syncgrade$initialise";
  private static final int ADDED = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

  private final Hierarchy original;
  private final boolean lazy;
  private final ClassNode statics = new ClassNode();

  /** The classes that have static state. The position of each names its guard and its flag. */
  private final List<String> guarded = new ArrayList<>();

  /** If it is lazy, each class is left to be initialised at its first use. */
  FreshStatics(Hierarchy original, boolean lazy) {
    this.original = original;
    this.lazy = lazy;
  }

  /** Changes the classes, and adds the one that resets them. */
  void apply(List<ClassNode> classes) {
    FreshEnums.apply(classes);
    statics.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, Program.STATICS, null, Platform.OBJECT, null);
    Assembler reset = addMethod(statics, "reset");
    List<ClassNode> initialised = classes.stream().filter(FreshStatics::hasStaticState).toList();
    initialised.forEach(type -> guarded.add(type.name));
    for (ClassNode type : initialised) {
      String guard = "initialise" + guarded.indexOf(type.name);
      statics.visitField(ADDED, guard, "Z", null, null);
      reset.push(0).field(Opcodes.PUTSTATIC, statics.name, guard, "Z");
      if (isConstant(type)) {
        addMethod(type, INITIALISE).op(Opcodes.RETURN);
      } else {
        makeRepeatable(type);
        reset.add(call(type, CLEAR));
      }
      addGuard(type, guard);
    }
    for (ClassNode type : initialised) {
      // The JDK reaches an enum's constants by reflection, past any guard, and the scheduler
      // runs the library's conditions.
      boolean isEnum = (type.access & Opcodes.ACC_ENUM) != 0;
      if (!lazy || isEnum || isConstant(type) || Library.contains(type.name)) {
        guardOf(type.name).ifPresent(guard -> reset.add(call(statics, guard)));
      }
    }
    reset.op(Opcodes.RETURN);
    List<FieldLookup> lookups = FieldLookup.in(classes);
    Instruction.in(classes, AbstractInsnNode.class).forEach(this::guardUse);
    lookups.stream().filter(FieldLookup::isStatic).forEach(this::guardLookup);
    if (lazy) {
      classes.forEach(type -> type.methods.forEach(method -> guardEntry(type, method)));
    }
    classes.add(statics);
  }

  private static boolean hasStaticState(ClassNode type) {
    return initialiserOf(type).isPresent()
        || type.fields.stream().anyMatch(FreshStatics::isVariable);
  }

  private static Optional<MethodNode> initialiserOf(ClassNode type) {
    return type.methods.stream().filter(method -> method.name.equals("<clinit>")).findFirst();
  }

  private static boolean isVariable(FieldNode field) {
    return Modifier.isStatic(field.access) && field.value == null;
  }

  /** An enum's constants are made again only if they hold state. */
  static boolean isConstant(ClassNode type) {
    // A synthetic class is the compiler's table for a switch on an enum.
    return (type.access & Opcodes.ACC_SYNTHETIC) != 0
        || ((type.access & Opcodes.ACC_ENUM) != 0
            && type.fields.stream().allMatch(FreshStatics::holdsNoState));
  }

  private static boolean holdsNoState(FieldNode field) {
    return (field.access & (Opcodes.ACC_ENUM | Opcodes.ACC_SYNTHETIC)) != 0
        || (Modifier.isFinal(field.access) && field.desc.matches(".|Ljava/lang/String;"));
  }

  private void makeRepeatable(ClassNode type) {
    MethodNode initialiser =
        initialiserOf(type)
            .orElseGet(() -> addMethod(type, INITIALISE).op(Opcodes.RETURN).method());
    initialiser.name = INITIALISE;
    initialiser.access = ADDED;
    Assembler clear = addMethod(type, CLEAR);
    for (FieldNode field : type.fields.stream().filter(FreshStatics::isVariable).toList()) {
      field.access &= ~Opcodes.ACC_FINAL;
      clear
          .zero(Type.getType(field.desc))
          .field(Opcodes.PUTSTATIC, type.name, field.name, field.desc);
      if (Modifier.isInterface(type.access)) {
        // The fields of an interface have to be final, so they move.
        type.fields.remove(field);
        field.name = movedName(type.name, field.name);
        statics.fields.add(field);
      }
    }
    clear.op(Opcodes.RETURN);
  }

  /** The flag of a lazy guard is set only if no thread need ever call it again. */
  private void addGuard(ClassNode type, String guard) {
    Assembler code = addMethod(statics, guard);
    int id = guarded.indexOf(type.name);
    LabelNode start = new LabelNode();
    LabelNode done = new LabelNode();
    if (lazy) {
      code.push(id).push(Type.getObjectType(type.name)).call(ClassInitialisation.class, "begin");
      code.jump(Opcodes.IFEQ, done).add(start);
    } else {
      code.field(Opcodes.GETSTATIC, statics.name, guard, "Z").jump(Opcodes.IFNE, done);
      code.push(1).field(Opcodes.PUTSTATIC, statics.name, guard, "Z");
    }
    guardOf(type.superName).ifPresent(parent -> code.add(call(statics, parent)));
    code.add(call(type, INITIALISE));
    if (lazy) {
      LabelNode end = new LabelNode();
      LabelNode finish = new LabelNode();
      code.method().tryCatchBlocks.add(new TryCatchBlockNode(start, end, finish, null));
      code.add(end).op(Opcodes.ACONST_NULL).add(finish).push(id);
      code.call(ClassInitialisation.class, "end")
          .field(Opcodes.PUTSTATIC, statics.name, guard, "Z");
    }
    code.add(done).op(Opcodes.RETURN);
  }

  private void callGuard(Assembler code, String guard) {
    LabelNode skip = new LabelNode();
    if (lazy) {
      code.field(Opcodes.GETSTATIC, statics.name, guard, "Z").jump(Opcodes.IFNE, skip);
    }
    code.add(call(statics, guard)).add(skip);
  }

  /** The harness and the JDK call some methods past any guard. */
  private void guardEntry(ClassNode type, MethodNode method) {
    boolean entry = method.name.equals("main") || method.name.startsWith("lambda$");
    if (method.name.equals("<init>") || (entry && Modifier.isStatic(method.access))) {
      guardOf(type.name).ifPresent(guard -> callGuard(Assembler.atStart(method), guard));
    }
  }

  private void guardUse(Instruction<?> at) {
    String used = at.type().name;
    if (at.node() instanceof FieldInsnNode field && at.opcode() <= Opcodes.PUTSTATIC) {
      used = original.resolve(Member.of(field)).owner();
      if (original.isOwn(used) && original.isInterface(used)) {
        field.owner = statics.name;
        field.name = movedName(used, field.name);
      }
    } else if (at.node() instanceof MethodInsnNode call && at.opcode() == Opcodes.INVOKESTATIC) {
      used = call.owner;
    } else if (at.node() instanceof TypeInsnNode made && at.opcode() == Opcodes.NEW) {
      used = made.desc;
    }
    if (!used.equals(at.type().name)) {
      guardOf(used).ifPresent(guard -> callGuard(at.before(), guard));
    }
  }

  private void guardLookup(FieldLookup lookup) {
    for (Member field : lookup.ownFields(original)) {
      guardOf(field.owner()).ifPresent(guard -> callGuard(lookup.at().before(), guard));
    }
  }

  private Optional<String> guardOf(String type) {
    return guarded.contains(type)
        ? Optional.of("initialise" + guarded.indexOf(type))
        : original.own(type).flatMap(node -> guardOf(node.superName));
  }

  private static String movedName(String owner, String field) {
    return owner.replace('/', '_') + '$' + field;
  }

  private static Assembler addMethod(ClassNode type, String name) {
    return Assembler.newMethod(type, ADDED, name, "()V");
  }

  private static MethodInsnNode call(ClassNode owner, String name) {
    boolean isInterface = Modifier.isInterface(owner.access);
    return new MethodInsnNode(Opcodes.INVOKESTATIC, owner.name, name, "()V", isInterface);
  }
}
