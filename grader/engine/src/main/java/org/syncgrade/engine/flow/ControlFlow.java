package org.syncgrade.engine.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** How control moves through a method while nothing is thrown. Instructions go by position. */
final class ControlFlow {
  /**
   * The instructions from a head to the last jump back to it.
   *
   * @param exits the branches at which one way goes on and another leaves without an exception
   */
  record Loop(int head, List<Integer> jumpsBack, List<Integer> exits, BitSet goesOn) {
    int end() {
      return jumpsBack.get(jumpsBack.size() - 1);
    }
  }

  private final InsnList code;
  private final int[][] successors;
  private final BitSet normal;
  private final BitSet loopEnds = new BitSet();

  /** The first position that every way from each one comes to. Only a loop's end leads back. */
  private final int[] postDominators;

  ControlFlow(MethodNode method) {
    code = method.instructions;
    int size = code.size();
    successors = new int[size][];
    postDominators = new int[size];
    Map<Integer, Integer> ends = new HashMap<>();
    for (int i = size - 1; i >= 0; i--) {
      successors[i] = successorsOf(code.get(i));
      int meeting = successors[i].length == 0 ? size : -1;
      for (int successor : successors[i]) {
        int other = successor;
        if (successor <= i) {
          // The compiler sends an "if" at the end of a body straight back to the head.
          other = ends.getOrDefault(successor, size);
          loopEnds.set(i, other == size || loopEnds.get(i));
          ends.putIfAbsent(successor, code.get(i).getOpcode() == Opcodes.GOTO ? i : size);
        }
        while (meeting >= 0 && meeting != other) {
          int later = Math.max(meeting, other);
          meeting = postDominators[Math.min(meeting, other)];
          other = later;
        }
        meeting = other;
      }
      postDominators[i] = meeting;
    }
    normal = forwardFrom(0, size);
  }

  int[] successors(int position) {
    return successors[position];
  }

  /** Tells whether an instruction can run although nothing has been thrown. */
  boolean isNormal(int position) {
    return normal.get(position);
  }

  /** Tells whether it matters to a loop's going on that an instruction runs, or how it branches. */
  boolean endsLoop(int position) {
    return loopEnds.get(position);
  }

  /** Returns the instructions that a branch directly decides on (Ferrante and others, 1987). */
  IntStream controlledBy(int branch) {
    int end = postDominators[branch];
    return Arrays.stream(successors[branch])
        .filter(first -> first > branch)
        .flatMap(first -> IntStream.iterate(first, at -> at < end, at -> postDominators[at]));
  }

  List<Loop> loops() {
    Map<Integer, List<Integer>> jumps = new TreeMap<>();
    for (int position = 0; position < successors.length; position++) {
      for (int target : successors[position]) {
        if (target <= position) {
          jumps.computeIfAbsent(target, unused -> new ArrayList<>()).add(position);
        }
      }
    }
    return jumps.entrySet().stream().map(loop -> loop(loop.getKey(), loop.getValue())).toList();
  }

  private Loop loop(int head, List<Integer> jumpsBack) {
    int end = jumpsBack.get(jumpsBack.size() - 1);
    BitSet body = forwardFrom(head, end + 1);
    BitSet goesOn = new BitSet();
    BitSet leaves = new BitSet();
    List<Integer> exits = new ArrayList<>();
    for (int at = end; at >= head; at--) {
      int opcode = code.get(at).getOpcode();
      boolean stays = false;
      boolean out = opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
      for (int next : successors[at]) {
        boolean inside = next >= head && next <= end;
        stays |= inside && (next <= at || goesOn.get(next));
        out |= !inside || leaves.get(next);
      }
      goesOn.set(at, stays);
      leaves.set(at, out && !stays);
      if (stays && out && body.get(at)) {
        exits.add(at);
      }
    }
    return new Loop(head, jumpsBack, exits, goesOn);
  }

  private BitSet forwardFrom(int start, int end) {
    BitSet reached = new BitSet();
    reached.set(start);
    for (int at = start; at >= 0 && at < end; at = reached.nextSetBit(at + 1)) {
      Arrays.stream(successors[at]).forEach(reached::set);
    }
    return reached;
  }

  private int[] successorsOf(AbstractInsnNode instruction) {
    List<AbstractInsnNode> next = new ArrayList<>(2);
    if (instruction instanceof JumpInsnNode jump) {
      next.add(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      next.add(table.dflt);
      next.addAll(table.labels);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      next.add(lookup.dflt);
      next.addAll(lookup.labels);
    }
    int opcode = instruction.getOpcode();
    boolean fallsThrough =
        opcode != Opcodes.GOTO
            && opcode != Opcodes.ATHROW
            && (opcode < Opcodes.TABLESWITCH || opcode > Opcodes.RETURN);
    if (fallsThrough && instruction.getNext() != null) {
      next.add(instruction.getNext());
    }
    int[] positions = new int[next.size()];
    Arrays.setAll(positions, i -> code.indexOf(next.get(i)));
    return positions;
  }
}
