package org.syncgrade.app.course.rubric;

import java.util.Locale;
import java.util.Optional;
import org.syncgrade.app.result.Role;

/**
 * What a rubric writes beside a criterion.
 *
 * @param role empty if the criterion is switched off
 */
record Weight(Optional<Role> role, long hundredths) {
  /** Unless a rubric says otherwise, the four kinds of finding in a program weigh the same. */
  static final Weight OF_A_FINDING = new Weight(Optional.of(Role.SCORED), 2500);

  /** A program's output weighs as much as those four together. */
  static final Weight OF_THE_OUTPUT = new Weight(Optional.of(Role.SCORED), 10_000);

  private static final String GATE = "gate";

  static Weight read(Setting setting) {
    String text = setting.text().toLowerCase(Locale.ROOT);
    return switch (text) {
      case "off", "false" -> new Weight(Optional.empty(), 0);
      case "advisory" -> new Weight(Optional.of(Role.ADVISORY), 0);
      case GATE -> new Weight(Optional.of(Role.GATE), 0);
      default -> {
        boolean gate = text.startsWith(GATE + " ");
        long weight =
            Setting.hundredths(gate ? text.substring(GATE.length()).strip() : text)
                .orElseThrow(() -> setting.mistake("rubric.expected-weight", setting.name(), text));
        Role plain = weight > 0 ? Role.SCORED : Role.ADVISORY;
        yield new Weight(Optional.of(gate ? Role.GATE : plain), weight);
      }
    };
  }
}
