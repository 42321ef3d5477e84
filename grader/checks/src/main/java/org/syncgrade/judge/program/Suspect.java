package org.syncgrade.judge.program;

import java.util.Optional;
import org.syncgrade.judge.verdict.Witness;

/**
 * A fault that has been seen once.
 *
 * @param identity as in {@link Symptom#identity()}
 */
record Suspect(FindingKind kind, String identity, Plan plan) {
  /** Reads what {@link #witness()} wrote. */
  static Optional<Suspect> of(Witness witness) {
    String[] parts = witness.scenario().split(" ", 2);
    return FindingKind.byId(parts[0])
        .flatMap(
            kind ->
                Plan.parse(witness.schedule())
                    .map(plan -> new Suspect(kind, parts.length == 1 ? "" : parts[1], plan)));
  }

  Witness witness() {
    return new Witness((kind.id() + ' ' + identity).strip(), plan.text());
  }

  Suspect by(Plan other) {
    return new Suspect(kind, identity, other);
  }

  boolean shows(Symptom symptom) {
    return symptom.kind() == kind && symptom.identity().equals(identity);
  }
}
