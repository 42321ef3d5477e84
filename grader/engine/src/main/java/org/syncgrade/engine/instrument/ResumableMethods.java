package org.syncgrade.engine.instrument;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.syncgrade.engine.code.Assembler;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Local;
import org.syncgrade.engine.flow.DataFlow;
import org.syncgrade.engine.runtime.Frame;
import org.syncgrade.engine.runtime.Hooks;
import org.syncgrade.engine.runtime.Influence;
import org.syncgrade.engine.runtime.Symbols;

/**
 * Makes each method keep its live variables in a {@link Frame}, so that its state can be hashed,
 * and so that it can return in the middle and be resumed later.
 *
 * <pre>
 * frame = Hooks.enter(...);
 * switch (frame.resumeAt()) { case 7: restore the variables of site 7; goto site7; ... }
 * ...
 * spill the operands; save the variables;
 * site7: frame.calling(7); load the operands; THE CALL; if (frame.mustUnwind()) return 0;
 * </pre>
 */
record ResumableMethods(Hierarchy types, Symbols symbols, DataFlow flow) {
  private static final Type FRAME = Type.getType(Frame.class);

  /**
   * Moves each {@code new} to after its arguments. An object that is not yet constructed cannot be
   * saved in a frame, and evaluating the arguments may yield.
   */
  static void allocateLate(List<ClassNode> classes) {
    for (Instruction<MethodInsnNode> at : Instruction.callsIn(classes)) {
      TypeInsnNode made = at.allocation();
      if (made != null) {
        if (made.getNext().getOpcode() != Opcodes.DUP) {
          throw new IllegalStateException("an unusual allocation in " + at.method().name);
        }
        at.method().instructions.remove(made.getNext());
        at.method().instructions.remove(made);
        List<Type> parameters = List.of(Type.getArgumentTypes(at.node().desc));
        List<Local> arguments = Local.from(at.method().maxLocals, parameters);
        at.before().store(arguments).add(made).op(Opcodes.DUP).load(arguments);
      }
    }
  }

  /** Takes a method with expanded stack map frames, and leaves it with none. */
  void rewrite(ClassNode type, MethodNode method) {
    List<Instruction<AbstractInsnNode>> code = Instruction.in(type, method, AbstractInsnNode.class);
    // Even a call that is no site can lead back to student code, which must see this frame.
    if (code.stream().noneMatch(Instruction::isCall) || Library.runsInScheduler(type, method)) {
      return;
    }
    Local frame = new Local(method.maxLocals, FRAME);
    List<CallSite> sites = CallSite.find(type, method, types, frame.index() + 1);
    for (Instruction<?> at : code) {
      if (at.node() instanceof FrameNode) {
        at.replace();
      } else if (at.isReturn()) {
        at.before().load(frame).call(Frame.class, "exit");
      }
    }
    LabelNode start = new LabelNode();
    LookupSwitchInsnNode resumptions = new LookupSwitchInsnNode(start, null, null);
    for (int i = 0; i < sites.size(); i++) {
      rewrite(sites.get(i), i, frame, resumptions);
    }
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      // The detour lies outside every try block, so what it throws leaves the method.
      LabelNode handler = block.handler;
      block.handler = new LabelNode();
      Assembler detour = Assembler.atEnd(method).add(block.handler);
      detour.load(frame).call(Frame.class, "caught").jump(Opcodes.GOTO, handler);
    }
    Assembler entry = Assembler.atStart(method).push(method.name);
    entry.push(sites.stream().mapToInt(site -> site.live().size()).max().orElse(0));
    entry.call(Hooks.class, "enter").store(frame);
    if (!resumptions.keys.isEmpty()) {
      entry.load(frame).call(Frame.class, "resumeAt").add(resumptions).add(start);
    }
  }

  private void rewrite(CallSite site, int index, Local frame, LookupSwitchInsnNode resumptions) {
    MethodNode method = site.at().method();
    int id = symbols.add(site.describe(local -> variableOf(site, index, local)));
    LabelNode resume = new LabelNode();
    LabelNode done = new LabelNode();
    Assembler before = site.at().before();
    if (site.isLap()) {
      before.load(frame).call(Frame.class, "lapIsDue").jump(Opcodes.IFEQ, done);
    }
    save(before.store(site.operands()), site, frame);
    before.add(resume).load(frame).push(id).call(Frame.class, "calling").load(site.operands());

    AbstractInsnNode call = site.at().node();
    while (!(call instanceof MethodInsnNode)) {
      call = call.getNext(); // From a "new" to its constructor.
    }
    Assembler after = new Assembler(method, call.getNext());
    after.load(frame).call(Frame.class, "mustUnwind");
    // A constructor or class initialiser cannot be entered a second time.
    if (method.name.startsWith("<") || !site.at().isCall()) {
      after.op(Opcodes.POP).add(done);
      return;
    }
    Type result = Type.getReturnType(method.desc);
    after.jump(Opcodes.IFEQ, done).zero(result).op(result.getOpcode(Opcodes.IRETURN)).add(done);
    LabelNode restore = new LabelNode();
    resumptions.keys.add(id);
    resumptions.labels.add(restore);
    restore(Assembler.atEnd(method).add(restore), site, frame).jump(Opcodes.GOTO, resume);
  }

  private static void save(Assembler code, CallSite site, Local frame) {
    int numbers = 0;
    for (Local number : site.numbers()) {
      slot(code, frame, number, numbers++).load(number);
      switch (number.type().getSort()) {
        case Type.DOUBLE -> code.call(Double.class, "doubleToRawLongBits");
        case Type.FLOAT -> code.call(Float.class, "floatToRawIntBits").op(Opcodes.I2L);
        case Type.INT -> code.op(Opcodes.I2L);
        default -> {}
      }
      code.op(Opcodes.LASTORE);
    }
    int references = 0;
    for (Local reference : site.references()) {
      slot(code, frame, reference, references++).load(reference).op(Opcodes.AASTORE);
    }
  }

  private static Assembler restore(Assembler code, CallSite site, Local frame) {
    int numbers = 0;
    int references = 0;
    for (Local local : site.live()) {
      if (local.isNumber()) {
        slot(code, frame, local, numbers++).op(Opcodes.LALOAD);
      } else if (local.isReference()) {
        slot(code, frame, local, references++).op(Opcodes.AALOAD);
      }
      switch (local.type().getSort()) {
        case Type.VOID -> code.op(Opcodes.ACONST_NULL);
        case Type.DOUBLE -> code.call(Double.class, "longBitsToDouble");
        case Type.FLOAT -> code.op(Opcodes.L2I).call(Float.class, "intBitsToFloat");
        case Type.INT -> code.op(Opcodes.L2I);
        case Type.LONG -> {}
        default -> code.add(new TypeInsnNode(Opcodes.CHECKCAST, local.type().getInternalName()));
      }
      code.store(local);
    }
    return code;
  }

  /** Pushes the frame's array for a variable's kind, and a position in it. */
  private static Assembler slot(Assembler code, Local frame, Local local, int position) {
    String array = local.isNumber() ? "numbers" : "references";
    String type = local.isNumber() ? "[J" : "[Ljava/lang/Object;";
    return code.load(frame)
        .field(Opcodes.GETFIELD, FRAME.getInternalName(), array, type)
        .push(position);
  }

  /** A local is one variable throughout its method, but a spilled operand belongs to its site. */
  private int variableOf(CallSite site, int siteIndex, Local variable) {
    MethodNode method = site.at().method();
    String name = site.at().type().name + '.' + method.name + method.desc + variable.index();
    boolean local = variable.index() < method.maxLocals;
    int position = local ? variable.index() : site.operands().indexOf(variable);
    Influence influence = flow.influence(method, site.at().node(), local, position);
    boolean stamp = flow.isValidated(method, site.at().node(), local, position);
    int number =
        symbols.variable(
            name + influence + (stamp ? "?" : "") + (local ? "" : siteIndex), influence);
    symbols.stamps.set(number, stamp);
    return number;
  }
}
