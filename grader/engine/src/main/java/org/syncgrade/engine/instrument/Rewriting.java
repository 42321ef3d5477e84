package org.syncgrade.engine.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.flow.DataFlow;
import org.syncgrade.engine.runtime.Influences;
import org.syncgrade.engine.runtime.Program;
import org.syncgrade.engine.runtime.RealThreads;
import org.syncgrade.engine.runtime.Symbols;

/** The pipelines: one for the scheduler, and one for real threads. */
public final class Rewriting {
  /** The added class whose {@code public static void reset()} renews all static fields. */
  public static final String STATICS = "syncgrade/generated/Statics";

  private Rewriting() {}

  /** Rewrites and loads classes so that an {@code Execution} can drive them. */
  public static Program forScheduler(ClassSet original, boolean assertions) {
    ClassSet linked = Library.link(original);
    Hierarchy declarations = declarationsOf(linked);
    List<ClassNode> classes = prepare(linked, StubbedCalls.CONTROLLED);
    classes.add(FreshStatics.lazy(classes, declarations));
    return control(classes, declarations, assertions);
  }

  private static Program control(
      List<ClassNode> prepared, Hierarchy declarations, boolean assertions) {
    Symbols symbols = new Symbols();
    prepared.forEach(MonitorInstructions::replace);
    prepared.forEach(IdentityHashes::fix);
    Hierarchy hierarchy = hierarchyOf(prepared);
    List<ClassNode> classes =
        YieldPoints.inject(prepared, declarations, (next, at) -> new HookCalls(next, at, symbols))
            .parse(0);
    classes.forEach(type -> type.methods.forEach(LateAllocation::apply));
    classes = ClassFiles.withFrames(classes, hierarchy).parse(ClassReader.EXPAND_FRAMES);
    DataFlow flow = new DataFlow(classes, hierarchy);
    Influences influences = new Influences();
    flow.describeFields(influences);
    flow.injectHooks(name -> !Library.contains(name) && !name.equals(STATICS));
    List<ClassNode> modelled = new ArrayList<>();
    for (ClassNode type : classes) {
      type.methods.forEach(
          method -> ResumableMethod.apply(type, method, hierarchy, symbols, flow, influences));
    }
    for (ClassNode type : ClassFiles.withFrames(classes, hierarchy).parse(0)) {
      ClassNode copy = Substitutes.remapped(type, Substitutes::of);
      ProgramThreads.substitute(copy);
      modelled.add(copy);
    }
    return new Program(ClassFiles.asTheyAre(modelled), symbols, influences, STATICS, assertions);
  }

  /** Rewrites classes to run on real threads, with the real JDK and {@link RealThreads}. */
  public static ClassSet forRealThreads(ClassSet original, boolean injectYields) {
    Hierarchy declarations = declarationsOf(original);
    List<ClassNode> classes = prepare(original, StubbedCalls.REAL);
    classes.add(FreshStatics.eager(classes, declarations));
    Hierarchy hierarchy = hierarchyOf(classes);
    if (injectYields) {
      classes = YieldPoints.inject(classes, declarations, RealYields::new).parse(0);
    }
    return ClassFiles.withFrames(classes, hierarchy);
  }

  /** Tells whether any of the classes calls {@code System.exit} or its like. */
  public static boolean mayExit(ClassSet classes) {
    return classes.parse(ClassReader.SKIP_FRAMES).stream()
        .peek(MethodReferences::expand)
        .flatMap(type -> type.methods.stream())
        .flatMap(method -> Arrays.stream(method.instructions.toArray()))
        .anyMatch(
            instruction ->
                instruction instanceof MethodInsnNode call
                    && call.owner.startsWith("java/lang/")
                    && (call.name.equals("exit") || call.name.equals("halt")));
  }

  private static List<ClassNode> prepare(ClassSet original, StubbedCalls ambient) {
    List<ClassNode> classes = original.parse(ClassReader.SKIP_FRAMES);
    for (ClassNode type : classes) {
      // Added code names these classes from other packages.
      type.access |= Opcodes.ACC_PUBLIC;
      MethodReferences.expand(type);
    }
    Hierarchy hierarchy = hierarchyOf(classes);
    classes.forEach(type -> ambient.redirect(type, hierarchy));
    return classes;
  }

  private static Hierarchy declarationsOf(ClassSet classes) {
    return hierarchyOf(classes.parse(ClassReader.SKIP_CODE));
  }

  static Hierarchy hierarchyOf(List<ClassNode> classes) {
    return new Hierarchy(
        classes.stream().collect(Collectors.toMap(type -> type.name, type -> type)));
  }
}
