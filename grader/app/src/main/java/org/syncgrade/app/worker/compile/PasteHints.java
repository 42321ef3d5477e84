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
import org.syncgrade.app.text.JavaToken;
import org.syncgrade.engine.trace.Message;

/** Names the marks that a slide, a PDF, a chat or a word processor leaves on copied code. */
final class PasteHints {
  private static final Map<String, Pattern> DOCUMENTS =
      Map.of(
          "RTF", Pattern.compile("\\s*+\\{\\\\rtf"),
          "HTML", Pattern.compile("(?i)\\s*+<(!doctype|html|head|body|meta|pre|div)\\b"),
          "PDF", Pattern.compile("%PDF-"));
  private static final Pattern FENCE = Pattern.compile("\\s*(```|~~~)");
  private static final Pattern NUMBERED =
      Pattern.compile("\\s*\\d+[.:|]?\\s*(import|package|public|class)\\b");
  private static final Pattern ENTITY = Pattern.compile("&(lt|gt|amp|quot|nbsp|#\\d+);");
  private static final String DASHES = "‐‑‒–—―−";
  private static final String QUOTES = "“”„‟″‘’‚‛′´";
  private static final int DOUBLE_QUOTES = 5;
  private static final Map<Character, String> SYMBOLS =
      Map.of(
          '≤', "<=", '≥', ">=", '≠', "!=", '×', "*", '∗', "*", '÷', "/", '→', "->", '←', "=", '…',
          "...", '¬', "!");

  /** Cyrillic and Greek letters, and below them the Latin ones that they look like. */
  private static final String FOREIGN = "аеорсухіАВЕКМНОРСТХο";

  private static final String LATIN = "aeopcyxiABEKMHOPCTXo";

  private PasteHints() {}

  /** Recognises a document that was saved under a source's name. Its errors say nothing more. */
  static Optional<Message> document(SourceFile source) {
    return DOCUMENTS.entrySet().stream()
        .filter(format -> format.getValue().matcher(source.text()).lookingAt())
        .findFirst()
        .map(format -> Message.of("paste.document", source.fileName(), format.getKey()));
  }

  /** Looks at the whole of a file, since the compiler may complain far from the cause. */
  static Stream<Message> in(SourceFile source) {
    List<String> lines = source.text().lines().toList();
    List<JavaToken> tokens = JavaToken.of(source.text());
    Stream<Message> layout =
        tokens.stream()
            .map(JavaToken::line)
            .distinct()
            .filter(line -> line <= lines.size())
            .flatMap(line -> layout(lines.get(line - 1), line).stream());
    Stream<Message> letters =
        tokens.stream().filter(JavaToken::isName).flatMap(name -> letter(name).stream());
    return Stream.concat(layout.limit(1), letters.limit(1));
  }

  /** Explains a character that the compiler has refused. */
  static Optional<Message> sign(char sign, int line) {
    String code = String.format("U+%04X", (int) sign);
    if (DASHES.indexOf(sign) >= 0) {
      return Optional.of(Message.of("paste.dash", line, sign));
    } else if (QUOTES.indexOf(sign) >= 0) {
      return Optional.of(
          Message.of("paste.quote", line, sign, QUOTES.indexOf(sign) < DOUBLE_QUOTES ? '"' : '\''));
    } else if (Character.getType(sign) == Character.FORMAT
        || Character.isISOControl(sign)
        || sign == '\u2028'
        || sign == '\u2029') {
      return Optional.of(Message.of("paste.invisible", line, code));
    }
    return Optional.ofNullable(SYMBOLS.get(sign))
        .map(plain -> Message.of("paste.symbol", line, sign, plain));
  }

  static Optional<Message> entity(CompileError error) {
    Matcher entity = ENTITY.matcher(error.code());
    return entity.find()
        ? Optional.of(Message.of("paste.entity", error.line(), entity.group()))
        : Optional.empty();
  }

  private static Optional<Message> layout(String text, int line) {
    if (FENCE.matcher(text).lookingAt()) {
      return Optional.of(Message.of("paste.fence", line));
    }
    return NUMBERED.matcher(text).lookingAt()
        ? Optional.of(Message.of("paste.numbered", line))
        : Optional.empty();
  }

  /** Java takes these for letters, so the word is merely another word than it seems. */
  private static Optional<Message> letter(JavaToken name) {
    StringBuilder plain = new StringBuilder();
    for (char letter : Normalizer.normalize(name.text(), Normalizer.Form.NFKC).toCharArray()) {
      plain.append(FOREIGN.indexOf(letter) < 0 ? letter : LATIN.charAt(FOREIGN.indexOf(letter)));
    }
    if (plain.chars().anyMatch(letter -> letter > 127)) {
      return Optional.empty();
    }
    return name.text()
        .chars()
        .filter(letter -> letter > 127)
        .boxed()
        .findFirst()
        .map(
            odd ->
                Message.of(
                    odd >= 'ﬀ' && odd <= 'ﬆ' ? "paste.ligature" : "paste.look-alike",
                    name.line(),
                    Character.toString(odd),
                    plain));
  }
}
