package org.syncgrade.checks;

import java.util.List;

/**
 * A call that has begun and has not yet had its whole effect.
 *
 * @param thread the position of the caller's script in the scenario
 * @param threadName the name of that script
 * @param phase how many partial effects the call has had
 * @param others the other calls that have begun and have not had their whole effect
 * @param overlapping whether any other call has begun and not returned
 */
public record Attempt(
    int thread,
    String threadName,
    Call<?> call,
    int phase,
    List<Call<?>> others,
    boolean overlapping) {}
