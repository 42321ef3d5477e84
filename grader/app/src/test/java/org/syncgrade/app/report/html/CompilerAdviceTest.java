package org.syncgrade.app.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.syncgrade.app.text.Language;
import org.syncgrade.app.text.Messages;

class CompilerAdviceTest {
  private static final Messages CHINESE = Messages.in(Language.ZH);

  @ParameterizedTest
  @CsvSource({
    "Mistyped, 找不到类 Semaphor",
    "Unflowing, 可能抛出 java.lang.InterruptedException",
    "Unparsed, 缺少“;”"
  })
  void eachErrorOfTheRealCompilerGetsAChineseSentence(String name, String one) throws Exception {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    Path source = Path.of(getClass().getResource("/reports/" + name + ".java").toURI());
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      List<String> options = List.of("-proc:none", "-XDshould-stop.ifError=ATTR");
      ((JavacTask)
              compiler.getTask(
                  null, files, errors, options, null, files.getJavaFileObjects(source)))
          .analyze();
    }

    assertThat(errors.getDiagnostics())
        .extracting(error -> error.getMessage(Locale.ROOT))
        .extracting(text -> CompilerAdvice.on(text, CHINESE).orElse(text))
        .hasSizeGreaterThan(5)
        .allMatch(advice -> advice.endsWith("。") && !advice.matches(".*\\{\\d}.*"))
        .anyMatch(advice -> advice.contains(one));
  }

  @Test
  void aRareErrorGetsNoGuess() {
    assertThat(CompilerAdvice.on("cyclic inheritance involving A", CHINESE)).isEmpty();
  }
}
