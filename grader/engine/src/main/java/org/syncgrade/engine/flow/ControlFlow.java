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
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.syncgrade.engine.code.Instruction;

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
  final int[][] successors;

  /** The instructions that can run although nothing has been thrown. */
  final BitSet normal;

  /** Those whose running or branching matters to a loop's going on. */
  final BitSet loopEnds = new BitSet();

  final List<Loop> loops;

  /** The first position that every way from each one comes to. Only a loop's end leads back. */
  private final int[] postDominators;

  ControlFlow(MethodNode method) {
    code = method.instructions;
    int size = code.size();
    successors = new int[size][];
    postDominators = new int[size];
    Map<Integer, Integer> ends = new HashMap<>();
    Map<Integer, List<Integer>> jumps = new TreeMap<>();
    for (int i = size - 1; i >= 0; i--) {
      successors[i] =
          Instruction.successors(code.get(i)).stream().mapToInt(code::indexOf).toArray();
      int meeting = successors[i].length == 0 ? size : -1;
      for (int successor : successors[i]) {
        int other = successor;
        if (successor <= i) {
          jumps.computeIfAbsent(successor, head -> new ArrayList<>()).add(0, i);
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
    loops = jumps.entrySet().stream().map(loop -> loop(loop.getKey(), loop.getValue())).toList();
  }

  /** Returns the instructions that a branch directly decides on (Ferrante and others, 1987). */
  IntStream controlledBy(int branch) {
    int end = postDominators[branch];
    return Arrays.stream(successors[branch])
        .filter(first -> first > branch)
        .flatMap(first -> IntStream.iterate(first, at -> at < end, at -> postDominators[at]));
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
}
