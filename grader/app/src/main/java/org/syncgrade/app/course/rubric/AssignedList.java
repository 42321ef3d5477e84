package org.syncgrade.app.course.rubric;

import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Edits {@code assigned} in the text of a valid rubric, so that its comments and layout stay. */
final class AssignedList {
  private AssignedList() {}

  static String write(String text, List<String> ids) {
    String entry = "assigned: [" + String.join(", ", ids) + "]";
    if (!(Setting.root(Rubric.FILE_NAME, text).node() instanceof MappingNode root)
        || root.getValue().isEmpty()) {
      return entry + "\n";
    }
    for (NodeTuple old : root.getValue()) {
      if (old.getKeyNode() instanceof ScalarNode key && key.getValue().equals("assigned")) {
        return text.substring(0, offset(text, key.getStartMark()))
            + entry
            + text.substring(offset(text, lastPart(old.getValueNode()).getEndMark()));
      }
    }
    Optional<Mark> first = root.getValue().get(0).getKeyNode().getStartMark();
    String separator =
        root.getFlowStyle() == FlowStyle.FLOW
            ? ", "
            : "\n" + " ".repeat(first.orElseThrow().getColumn());
    return new StringBuilder(text).insert(offset(text, first), entry + separator).toString();
  }

  /** A list with dashes ends only where the next key begins, so its last item marks the end. */
  private static Node lastPart(Node value) {
    return value instanceof SequenceNode list && list.getFlowStyle() != FlowStyle.FLOW
        ? list.getValue().get(list.getValue().size() - 1)
        : value;
  }

  private static int offset(String text, Optional<Mark> mark) {
    return text.offsetByCodePoints(0, mark.orElseThrow().getIndex());
  }
}
