package org.syncgrade.app.worker.authoring;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.syncgrade.app.course.custom.OwnAssignment;
import org.syncgrade.app.worker.compile.ExtraClasses;
import org.syncgrade.checks.Assignment;
import org.syncgrade.checks.Attempt;
import org.syncgrade.checks.Catalogue;
import org.syncgrade.checks.Effect;
import org.syncgrade.checks.Rule;
import org.syncgrade.checks.Scenario;
import org.syncgrade.checks.Specification;
import org.syncgrade.engine.trace.Message;

/**
 * The checks of one own assignment, running in a worker. It notes whatever they throw, because the
 * judge could take an exception that passes through a student's code for the student's.
 */
public final class LoadedChecks {
  private final CheckSources sources;
  private final Assignment<?> assignment;
  private volatile @Nullable BrokenChecks failure;

  /** Loads an assignment that has been built. */
  public LoadedChecks(OwnAssignment own) {
    this(own.id(), own.catalogue(), own.classes(), own.checks());
  }

  LoadedChecks(String id, String catalogue, Map<String, String> classes, List<String> paths) {
    Map<String, byte[]> files = new HashMap<>();
    classes.forEach((name, file) -> files.put(name, Base64.getDecoder().decode(file)));
    ExtraClasses.add(files);
    ClassNode node = new ClassNode();
    new ClassReader(files.get(catalogue.replace('.', '/'))).accept(node, 0);
    sources = CheckSources.of(id, paths, node);
    try {
      Constructor<?> constructor = Class.forName(catalogue).getDeclaredConstructor();
      constructor.setAccessible(true);
      List<Assignment<?>> all = ((Catalogue) constructor.newInstance()).assignments();
      String ids = all.stream().map(Assignment::id).collect(Collectors.joining(", "));
      assignment =
          watched(
              all.stream()
                  .filter(it -> it.id().equals(id))
                  .findFirst()
                  .orElseThrow(() -> sources.mistake("own.other-id", id, ids)));
    } catch (NoSuchMethodException e) {
      throw sources.mistake("own.catalogue-constructor");
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      throw sources.threw(e);
    }
  }

  /** Returns the assignment, to be judged by. */
  public Assignment<?> assignment() {
    return assignment;
  }

  /** Returns what the checks have thrown, after which no verdict of theirs can be trusted. */
  public Optional<BrokenChecks> failure() {
    return Optional.ofNullable(failure);
  }

  CheckSources sources() {
    return sources;
  }

  private <S> Assignment<S> watched(Assignment<S> plain) {
    return plain.checkedBy(
        () -> watch(() -> plain.scenarios().get().stream().map(this::watched).toList()));
  }

  private <S> Scenario<S> watched(Scenario<S> plain) {
    List<Rule> rules =
        plain.rules().stream()
            .map(
                rule ->
                    new Rule(rule.criterion(), moment -> watch(() -> rule.breach().apply(moment))))
            .toList();
    return new Scenario<>(
        plain.kind(),
        plain.name(),
        plain.arguments(),
        new Watched<>(plain.specification()),
        plain.scripts(),
        rules,
        plain.traits());
  }

  /** Running out of stack or memory is left alone, since a student can bring that about. */
  private <T> T watch(Supplier<T> work) {
    try {
      return requireNonNull(work.get(), "the checks returned null");
    } catch (RuntimeException | AssertionError | LinkageError e) {
      BrokenChecks broken = sources.threw(e);
      if (failure == null) {
        failure = broken;
      }
      throw broken;
    }
  }

  private final class Watched<M> implements Specification<M> {
    private final Specification<M> plain;

    Watched(Specification<M> plain) {
      this.plain = plain;
    }

    @Override
    public M initial() {
      return watch(plain::initial);
    }

    @Override
    public List<Effect<M>> effects(M state, Attempt attempt) {
      return watch(
          () ->
              List.copyOf(
                  requireNonNull(
                      plain.effects(state, attempt),
                      "the effects of " + attempt.call().name() + " are null")));
    }

    @Override
    public Message whyNot(M state, Attempt attempt) {
      return watch(() -> plain.whyNot(state, attempt));
    }
  }
}
