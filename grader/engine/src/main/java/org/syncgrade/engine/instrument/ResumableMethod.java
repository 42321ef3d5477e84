package org.syncgrade.engine.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.flow.DataFlow;
import org.syncgrade.engine.runtime.Frame;
import org.syncgrade.engine.runtime.Hooks;
import org.syncgrade.engine.runtime.Influence;
import org.syncgrade.engine.runtime.Influences;
import org.syncgrade.engine.runtime.Symbols;

/**
 * Makes a method keep its live variables in a {@link Frame}, so that its state can be hashed, and
 * so that it can return in the middle and be resumed later.
 *
 * <pre>
 * frame = Hooks.enter(...);
 * switch (frame.resumeAt()) { case 7: restore the variables of site 7; goto site7; ... }
 * ...
 * spill the operands; save the variables;
 * site7: frame.calling(7); load the operands; THE CALL; if (frame.mustUnwind()) return 0;
 * </pre>
 */
final class ResumableMethod {
  private static final Type FRAME = Type.getType(Frame.class);

  private final ClassNode type;
  private final MethodNode method;
  private final Symbols symbols;
  private final DataFlow flow;
  private final Influences influences;
  private final int frame;

  /** A constructor or class initialiser cannot be entered a second time. */
  private final boolean canUnwind;

  private final SortedMap<Integer, LabelNode> resumptions = new TreeMap<>();
  private final InsnList appendix = new InsnList();

  private ResumableMethod(
      ClassNode type, MethodNode method, Symbols symbols, DataFlow flow, Influences influences) {
    this.type = type;
    this.method = method;
    this.symbols = symbols;
    this.flow = flow;
    this.influences = influences;
    frame = method.maxLocals;
    canUnwind = !method.name.startsWith("<");
  }

  static void apply(
      ClassNode type,
      MethodNode method,
      Hierarchy types,
      Symbols symbols,
      DataFlow flow,
      Influences influences) {
    // Even a call that is no site can lead back to student code, which must see this frame.
    boolean calls =
        Arrays.stream(method.instructions.toArray())
            .anyMatch(i -> i instanceof MethodInsnNode || i instanceof InvokeDynamicInsnNode);
    if (calls && !Library.runsInScheduler(type, method)) {
      new ResumableMethod(type, method, symbols, flow, influences)
          .rewrite(CallSite.find(type, method, types, method.maxLocals + 1));
    }
  }

  private void rewrite(List<CallSite> sites) {
    InsnList code = method.instructions;
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof FrameNode) {
        code.remove(instruction);
      } else if (Instructions.isReturn(instruction)) {
        code.insertBefore(instruction, assemble(out -> callFrame(out, "exit", "()V")));
      }
    }
    sites.forEach(this::rewrite);
    method.tryCatchBlocks.forEach(this::divertHandler);
    LabelNode start = new LabelNode();
    code.insert(start);
    if (!resumptions.isEmpty()) {
      int[] ids = resumptions.keySet().stream().mapToInt(id -> id).toArray();
      code.insert(
          new LookupSwitchInsnNode(start, ids, resumptions.values().toArray(LabelNode[]::new)));
      code.insert(assemble(out -> callFrame(out, "resumeAt", "()I")));
    }
    code.insert(
        assemble(
            out -> {
              out.aconst(method.name);
              out.iconst(sites.stream().mapToInt(site -> site.live().size()).max().orElse(0));
              out.invokestatic(
                  Type.getInternalName(Hooks.class),
                  "enter",
                  "(Ljava/lang/String;I)" + FRAME.getDescriptor(),
                  false);
              out.store(frame, FRAME);
            }));
    code.add(appendix);
  }

  private void rewrite(CallSite site) {
    int id = symbols.add(site.describe(fileName(), variable -> variableOf(site, variable)));
    LabelNode resume = new LabelNode();
    LabelNode done = new LabelNode();
    InsnList before = new InsnList();
    if (site.isLap()) {
      before.add(assemble(out -> callFrame(out, "lapIsDue", "()Z")));
      before.add(new JumpInsnNode(Opcodes.IFEQ, done));
    }
    before.add(assemble(out -> save(out, site)));
    before.add(resume);
    before.add(
        assemble(
            out -> {
              out.load(frame, FRAME);
              out.iconst(id);
              out.invokevirtual(FRAME.getInternalName(), "calling", "(I)V", false);
              site.operands().forEach(operand -> operand.load(out));
            }));
    method.instructions.insertBefore(site.instruction(), before);

    AbstractInsnNode call = site.instruction();
    while (!(call instanceof MethodInsnNode)) {
      call = call.getNext(); // From a "new" to its constructor.
    }
    InsnList after = assemble(out -> callFrame(out, "mustUnwind", "()Z"));
    if (canUnwind && site.instruction() == call) {
      Type result = Type.getReturnType(method.desc);
      after.add(new JumpInsnNode(Opcodes.IFEQ, done));
      after.add(new InsnNode(Instructions.zero(result)));
      after.add(new InsnNode(result.getOpcode(Opcodes.IRETURN)));
      addResumption(id, site, resume);
    } else {
      after.add(new InsnNode(Opcodes.POP));
    }
    after.add(done);
    method.instructions.insert(call, after);
  }

  private void save(InstructionAdapter out, CallSite site) {
    for (int i = site.operands().size() - 1; i >= 0; i--) {
      site.operands().get(i).store(out);
    }
    for (List<SavedVariable> kind : List.of(site.numbers(), site.references())) {
      for (int i = 0; i < kind.size(); i++) {
        kind.get(i).save(out, frame, i);
      }
    }
  }

  private void addResumption(int id, CallSite site, LabelNode resume) {
    LabelNode restore = new LabelNode();
    resumptions.put(id, restore);
    appendix.add(restore);
    appendix.add(
        assemble(
            out -> {
              for (List<SavedVariable> kind : List.of(site.numbers(), site.references())) {
                for (int i = 0; i < kind.size(); i++) {
                  kind.get(i).restore(out, frame, i);
                }
              }
              for (SavedVariable variable : site.live()) {
                if (!variable.isNumber() && !variable.isReference()) {
                  out.aconst(null);
                  variable.store(out);
                }
              }
            }));
    appendix.add(new JumpInsnNode(Opcodes.GOTO, resume));
  }

  /** The detour lies outside every try block, so what it throws leaves the method. */
  private void divertHandler(TryCatchBlockNode block) {
    LabelNode detour = new LabelNode();
    appendix.add(detour);
    appendix.add(assemble(out -> callFrame(out, "caught", "()V")));
    appendix.add(new JumpInsnNode(Opcodes.GOTO, block.handler));
    block.handler = detour;
  }

  /** A local is one variable throughout its method, but a spilled operand belongs to its site. */
  private int variableOf(CallSite site, SavedVariable variable) {
    String name = type.name + '.' + method.name + method.desc + variable.local();
    boolean local = variable.local() < frame;
    Influence influence =
        flow.influence(
            method,
            site.instruction(),
            local,
            local ? variable.local() : site.operands().indexOf(variable));
    return influences.set(
        symbols.variable(name + influence + (local ? "" : site.index())), influence);
  }

  private String fileName() {
    return type.sourceFile == null ? "" : type.sourceFile;
  }

  private void callFrame(InstructionAdapter out, String name, String descriptor) {
    out.load(frame, FRAME);
    out.invokevirtual(FRAME.getInternalName(), name, descriptor, false);
  }

  private static InsnList assemble(Consumer<InstructionAdapter> writer) {
    MethodNode scratch = new MethodNode();
    writer.accept(new InstructionAdapter(scratch));
    return scratch.instructions;
  }
}
