package org.syncgrade.judge.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.syncgrade.judge.Explorer;
import org.syncgrade.judge.audit.SourceFiles;
import org.syncgrade.judge.request.ExploreOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Exploration;

/** The test programs. A faulty one says in its first line what is to be found. */
final class Programs {
  private static final String LABEL = "// finds:";

  private Programs() {}

  static List<String> in(String folder) throws IOException {
    try (Stream<Path> files = Files.list(SourceFiles.ROOT.resolve("programs").resolve(folder))) {
      return files
          .map(f -> folder + "/" + f.getFileName().toString().replace(".java", ""))
          .sorted()
          .toList();
    }
  }

  static Solution compile(String name) {
    return SourceFiles.compile("programs/" + name + ".java");
  }

  static List<String> lines(String name) throws IOException {
    return Files.readAllLines(SourceFiles.ROOT.resolve("programs/" + name + ".java"));
  }

  static List<String> label(String name) throws IOException {
    return List.of(lines(name).get(0).substring(LABEL.length()).strip().split(", "));
  }

  /** Explores with as deep a stack as a worker has. */
  static Exploration explore(String name, ExploreOptions options) {
    Solution program = compile(name);
    return onDeepStack(() -> Explorer.explore(program, options));
  }

  static <T> T onDeepStack(Supplier<T> work) {
    return java.util.concurrent.CompletableFuture.supplyAsync(
            work, task -> new Thread(null, task, "explorer", 256 << 20).start())
        .join();
  }

  static ExploreOptions given(List<String> arguments, String input) {
    ExploreOptions usual = ExploreOptions.defaults();
    return new ExploreOptions(usual.kinds(), usual.method(), 0, 1, 100, arguments, input);
  }

  static Class<?> loadUnchanged(Solution program) throws ClassNotFoundException {
    return new ClassLoader() {
      @Override
      protected Class<?> findClass(String name) {
        byte[] file = program.classes().files().get(name);
        return defineClass(name, file, 0, file.length);
      }
    }.loadClass(program.className());
  }
}
