package org.syncgrade.judge.crosscheck;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;

/**
 * A call in a solution's code.
 *
 * @param declarer the class that declares the method, which the call may not name
 */
record CallSite(InsnList code, MethodInsnNode call, String declarer) {
  static List<CallSite> allIn(List<ClassNode> types) {
    Hierarchy hierarchy =
        new Hierarchy(types.stream().collect(Collectors.toMap(t -> t.name, t -> t)));
    List<CallSite> sites = new ArrayList<>();
    for (ClassNode type : types) {
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof MethodInsnNode call) {
            Member declared = hierarchy.resolve(new Member(call.owner, call.name, call.desc));
            sites.add(new CallSite(method.instructions, call, declared.owner()));
          }
        }
      }
    }
    return sites;
  }

  /** Returns a text such as {@code java/lang/Object.wait(J)V}. */
  String signature() {
    return declarer + "." + call.name + call.desc;
  }

  /** Returns the method's name as a student would write it. */
  String sourceName() {
    String simple = declarer.substring(declarer.lastIndexOf('/') + 1);
    return call.name.equals("<init>") ? simple : simple + "." + call.name;
  }
}
