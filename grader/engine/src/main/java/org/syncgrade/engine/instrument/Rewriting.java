package org.syncgrade.engine.instrument;

import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.FieldLookup;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Instruction;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.flow.DataFlow;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.engine.runtime.Symbols;

/** The pipelines: one for the scheduler, and one for real threads. */
public final class Rewriting {
  private Rewriting() {}

  /** Rewrites and loads classes so that an {@code Execution} can drive them. */
  public static Program forScheduler(ClassSet original, boolean assertions) {
    ClassSet linked = Library.link(original);
    Hierarchy declarations = new Hierarchy(linked.parse(ClassReader.SKIP_CODE));
    List<ClassNode> classes = prepare(linked, declarations, StubbedCalls.CONTROLLED);
    classes.forEach(MonitorInstructions::replace);
    classes.forEach(IdentityHashes::fix);
    Hierarchy hierarchy = new Hierarchy(classes);
    Symbols symbols = new Symbols();
    // A schedule names fields by their numbers, so those must not depend on what runs first.
    for (FieldLookup lookup : FieldLookup.in(classes)) {
      for (Member field : lookup.ownFields(declarations)) {
        symbols.field(field.owner(), field.name(), declarations.field(field).orElseThrow().access);
      }
    }
    classes = YieldPoints.inject(classes, new HookCalls(declarations, symbols)::inject);
    EnvironmentCalls.watchInput(classes, declarations);
    ResumableMethods.allocateLate(classes);

    classes = ClassSet.writeWithFrames(classes, hierarchy).parse(ClassReader.EXPAND_FRAMES);
    DataFlow flow = new DataFlow(classes, hierarchy);

    flow.describeFields(symbols);
    flow.injectHooks(name -> !Library.contains(name) && !name.equals(Program.STATICS));
    ResumableMethods resumable = new ResumableMethods(hierarchy, symbols, flow);
    classes.forEach(type -> type.methods.forEach(method -> resumable.rewrite(type, method)));

    classes = ClassSet.writeWithFrames(classes, hierarchy).parse(0);
    classes.replaceAll(Substitutes::apply);
    return new Program(ClassSet.write(classes), symbols, assertions);
  }

  /** Rewrites classes to run on real threads, with the real JDK and {@link RealThreads}. */
  public static ClassSet forRealThreads(ClassSet original, boolean injectYields) {
    Hierarchy declarations = new Hierarchy(original.parse(ClassReader.SKIP_CODE));
    List<ClassNode> classes = prepare(original, declarations, StubbedCalls.REAL);
    if (injectYields) {
      classes = YieldPoints.inject(classes, at -> YieldPoints.yieldRealThread(at, declarations));
    }
    return ClassSet.writeWithFrames(classes, new Hierarchy(classes));
  }

  /** Tells whether any of the classes calls {@code System.exit} or its like. */
  public static boolean mayExit(ClassSet classes) {
    return Instruction.callsIn(MethodReferences.expand(classes)).stream()
        .map(Instruction::node)
        .anyMatch(call -> call.owner.startsWith("java/lang/") && call.name.matches("exit|halt"));
  }

  private static List<ClassNode> prepare(
      ClassSet program, Hierarchy declarations, StubbedCalls stubs) {
    List<ClassNode> classes = MethodReferences.expand(program);
    // Added code names these classes from other packages.
    classes.forEach(type -> type.access |= Opcodes.ACC_PUBLIC);
    if (stubs == StubbedCalls.CONTROLLED) {
      EnvironmentCalls.addFileSteps(classes, declarations);
    }
    stubs.redirect(classes, declarations);
    new FreshStatics(declarations, stubs == StubbedCalls.CONTROLLED).apply(classes);
    return classes;
  }
}
