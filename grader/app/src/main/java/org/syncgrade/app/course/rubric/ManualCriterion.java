package org.syncgrade.app.course.rubric;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.syncgrade.app.result.Points;
import org.syncgrade.app.result.Role;
import org.syncgrade.checks.Criterion;
import org.syncgrade.checks.Sentence;
import org.syncgrade.engine.trace.Message;

/**
 * A criterion that a person marks. Its points come on top of the assignment's own.
 *
 * @param title what the marker and the student read
 * @param gate whether failing it scores the whole assignment 0
 */
public record ManualCriterion(String id, Message title, double points, boolean gate) {
  /** The one criterion of a written answer that names none. */
  private static final String ANSWER = "answer";

  /**
   * Reads the manual criteria of an assignment.
   *
   * @param sections the rubric's sections that apply to it, the most general first
   */
  static List<ManualCriterion> read(List<Setting> sections) {
    Map<String, ManualCriterion> criteria = new LinkedHashMap<>();
    for (Setting manual :
        sections.stream().flatMap(section -> section.find("manual").stream()).toList()) {
      for (Setting key : manual.keys()) {
        if (!key.text().matches("[\\p{L}&&\\P{Lu}][\\p{L}\\p{N}_-]{0,59}")
            || !key.text().equals(key.text().toLowerCase(Locale.ROOT))) {
          throw key.mistake("rubric.manual-id", key.text());
        }
        if (Criterion.byId(key.text()).isPresent()) {
          throw key.mistake("rubric.manual-taken", key.text());
        }
      }
      manual
          .entries(manual.keys().stream().map(Setting::text).toList())
          .forEach(
              (id, value) ->
                  read(id, value)
                      .ifPresentOrElse(it -> criteria.put(id, it), () -> criteria.remove(id)));
    }
    return List.copyOf(criteria.values());
  }

  /** Reads those of a written answer, which has {@code points} or else criteria of its own. */
  static List<ManualCriterion> ofWritten(Setting section, Setting defaultPoints) {
    List<ManualCriterion> named = read(List.of(section));
    Optional<Setting> points = section.find("points");
    double sum = Points.round(named.stream().mapToDouble(ManualCriterion::points).sum());
    if (sum == 0) {
      ManualCriterion whole =
          new ManualCriterion(
              ANSWER,
              Message.of("marking.answer"),
              points.orElse(defaultPoints).hundredths() / 100.0,
              false);
      return Stream.concat(named.stream().filter(it -> !it.id.equals(ANSWER)), Stream.of(whole))
          .toList();
    }
    if (points.isPresent() && points.get().hundredths() / 100.0 != sum) {
      throw points.get().mistake("rubric.written-points", points.get().text(), Points.text(sum));
    }
    return named;
  }

  private static Optional<ManualCriterion> read(String id, Setting value) {
    Map<String, Setting> keys =
        value.keys().isEmpty()
            ? Map.of("points", value)
            : value.entries(List.of("points", "gate", "title"));
    boolean gate = Optional.ofNullable(keys.get("gate")).map(Setting::flag).orElse(false);
    Weight weight =
        Optional.ofNullable(keys.get("points"))
            .map(Weight::read)
            .orElse(new Weight(Optional.of(Role.ADVISORY), 0));
    if (weight.role().isEmpty()) {
      return Optional.empty();
    }
    gate |= weight.role().get() == Role.GATE;
    if (!gate && weight.hundredths() == 0) {
      throw value.mistake("rubric.manual-nothing", id);
    }
    Message title =
        Optional.ofNullable(keys.get("title"))
            .map(Declarations::title)
            .orElse(new Sentence(id).with());
    return Optional.of(new ManualCriterion(id, title, weight.hundredths() / 100.0, gate));
  }
}
