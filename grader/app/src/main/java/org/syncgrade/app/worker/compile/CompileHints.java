package org.syncgrade.app.worker.compile;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.syncgrade.app.result.CompileError;
import org.syncgrade.engine.trace.Message;

/** Explains the compiler's errors whose cause is hard to see. */
final class CompileHints {
  private static final Map<Character, String> LOOK_ALIKES =
      Map.of(
          '。', ".", '、', ",", '“', "\"", '”', "\"", '‘', "'", '’', "'", '【', "[", '】', "]", '《',
          "<", '》', ">");
  private static final Pattern MISSING_TYPE = Pattern.compile("symbol: +(?:class|variable) (\\w+)");

  private CompileHints() {}

  static List<Message> of(List<CompileError> errors) {
    return errors.stream()
        .flatMap(error -> punctuation(error).or(() -> missingImport(error)).stream())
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

  private static Optional<Message> missingImport(CompileError error) {
    Matcher symbol = MISSING_TYPE.matcher(error.text());
    return symbol.find()
        ? Survey.apiType(symbol.group(1)).map(type -> Message.of("answer.import", type.getName()))
        : Optional.empty();
  }
}
