package org.syncgrade.app.worker.compile;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.engine.trace.Message;

/** Explains the compiler's errors whose cause is hard to see. */
final class CompileHints {
  private static final Map<Character, String> LOOK_ALIKES =
      Map.of('。', ".", '、', ",", '【', "[", '】', "]", '《', "<", '》', ">");
  private static final Pattern MISSING_TYPE = Pattern.compile("symbol: +(?:class|variable) (\\w+)");

  private CompileHints() {}

  static List<Message> of(List<CompileError> errors, List<SourceFile> sources) {
    List<SourceFile> broken =
        sources.stream()
            .filter(it -> errors.stream().anyMatch(error -> error.file().equals(it.path())))
            .toList();
    List<Message> documents =
        broken.stream().flatMap(it -> PasteHints.document(it).stream()).toList();
    if (!documents.isEmpty()) {
      return documents;
    }
    Stream<Message> ofErrors =
        errors.stream()
            .flatMap(
                error ->
                    punctuation(error)
                        .or(() -> PasteHints.entity(error))
                        .or(() -> missingImport(error, broken))
                        .stream());
    return Stream.concat(broken.stream().flatMap(PasteHints::in), ofErrors)
        .distinct()
        .limit(3)
        .toList();
  }

  private static Optional<Message> punctuation(CompileError error) {
    int at = error.column() - 1;
    if (!error.text().startsWith("illegal character") || at < 0 || at >= error.code().length()) {
      return Optional.empty();
    }
    char sign = error.code().charAt(at);
    return PasteHints.sign(sign, error.line()).or(() -> fullWidth(sign, error));
  }

  private static Optional<Message> fullWidth(char sign, CompileError error) {
    String plain =
        LOOK_ALIKES.getOrDefault(
            sign, Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKC));
    if (plain.isBlank()) {
      return Optional.of(Message.of("answer.wide-space", error.line()));
    }
    return sign > 127 && plain.charAt(0) <= 127
        ? Optional.of(Message.of("answer.full-width", error.line(), sign, plain))
        : Optional.empty();
  }

  /** After a syntax error, the compiler may overlook an import that is there. */
  private static Optional<Message> missingImport(CompileError error, List<SourceFile> sources) {
    Matcher symbol = MISSING_TYPE.matcher(error.text());
    return symbol.find()
        ? Survey.apiType(symbol.group(1))
            .filter(
                type ->
                    sources.stream()
                        .noneMatch(
                            it ->
                                it.path().equals(error.file())
                                    && it.text().contains("import " + type.getName() + ";")))
            .map(type -> Message.of("answer.import", type.getName()))
        : Optional.empty();
  }
}
