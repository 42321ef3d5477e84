package org.syncgrade.judge.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.api.Mutex;
import org.syncgrade.checks.ApiGroup;
import org.syncgrade.checks.Assignment;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.engine.trace.Message;
import org.syncgrade.judge.request.JudgeOptions;
import org.syncgrade.judge.request.Solution;
import org.syncgrade.judge.verdict.Verdict;

class AuditTest {
  private static final Assignment<Mutex> LOADS_ONLY = row(ApiGroup.LOADS);

  static Stream<String> allowed() throws IOException {
    return filesIn("audit/allowed");
  }

  static Stream<String> refused() throws IOException {
    return filesIn("audit/refused");
  }

  @ParameterizedTest
  @MethodSource("allowed")
  void harmlessCodePassesAndWhatIsKeptOfItStillRuns(String file) throws Exception {
    Solution solution = SourceFiles.compile(file);
    Audit audit = Audit.of(LOADS_ONLY, solution, JudgeOptions.defaults(LOADS_ONLY));

    assertThat(audit.allowedApi().trace()).isEmpty();
    assertThat(audit.allowedApi().verdict()).isEqualTo(Verdict.PASS);
    assertThat(audit.cannotRun()).isNull();
    ClassLoader loader = loaderOf(audit.runnable());
    for (String name : audit.runnable().files().keySet()) {
      Class<?> type = loader.loadClass(name.replace('/', '.'));
      assertThat(List.of(type.getDeclaredMethods(), type.getDeclaredFields())).hasSize(2);
    }
    Constructor<?> constructor = loader.loadClass(solution.className()).getDeclaredConstructor();
    constructor.setAccessible(true);
    Mutex mutex = (Mutex) constructor.newInstance();
    mutex.acquire();
    mutex.release();
  }

  /** A line that must be refused ends in a comment with the kind of refusal. */
  @ParameterizedTest
  @MethodSource("refused")
  void exactlyTheMarkedLinesAreRefused(String file) throws IOException {
    List<String> lines = Files.readAllLines(SourceFiles.ROOT.resolve(file));
    List<String> marked = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).matches(".*[;{}] // [a-z]+")) {
        marked.add((i + 1) + " audit.line." + lines.get(i).replaceAll(".* // ", ""));
      }
    }

    Audit audit =
        Audit.of(LOADS_ONLY, SourceFiles.compile(file), JudgeOptions.defaults(LOADS_ONLY));

    assertThat(audit.allowedApi().verdict()).isEqualTo(Verdict.FAIL);
    assertThat(
            audit.allowedApi().trace().stream()
                .map(step -> step.line() + " " + step.what().key())
                .distinct())
        .containsExactlyElementsOf(marked);
    assertThat(audit.allowedApi().trace()).allMatch(step -> file.endsWith("/" + step.file()));
  }

  @Test
  void whatOnlyMainReachesIsGone() {
    ClassSet kept = audit("allowed/LeftOverMain", LOADS_ONLY, List.of(), List.of()).runnable();

    assertThat(kept.files()).containsOnlyKeys("LeftOverMain");
    assertThat(kept.parse(0).get(0).methods.stream().map(method -> method.name))
        .containsExactlyInAnyOrder("<init>", "acquire", "release");
  }

  @Test
  void noRubricOptionOpensTheMachine() {
    Assignment<Mutex> everything = row(ApiGroup.values());
    List<String> opened = List.of("java.io.File", "java.io.File#delete", "java.lang.System");

    Audit audit = audit("refused/TouchesTheMachine", everything, opened, List.of());

    assertThat(audit.allowedApi().message())
        .isEqualTo(
            Message.of(
                "audit.outside", "java.lang.System.getProperty", "TouchesTheMachine.java", 8));
    assertThat(audit.cannotRun().key()).isEqualTo("audit.notRun.outside");
    assertThat(audit.runnable().files()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Swaps, SWAP, ",
    "Swaps, ATOMICS, ",
    "Swaps, CAS, audit.borrowed",
    "Swaps, LOADS, audit.borrowed",
    "Compares, CAS, ",
    "Compares, SWAP, audit.borrowed",
    "SwapsByHandle, SWAP, ",
    "SwapsByHandle, ATOMICS, ",
    "SwapsByHandle, CAS, audit.borrowed",
    "SwapsByHandle, LOADS, audit.borrowed",
    "ComparesByHandle, CAS, ",
    "ComparesByHandle, SWAP, audit.borrowed",
    "SwapsInMainOnly, SWAP, audit.missing.swap",
    "SwapsInMainOnly, CAS, audit.missing.cas",
    "SwapsInMainOnly, ATOMICS, ",
    "SwapsInMainOnly, MONITOR, audit.borrowed",
    "TriesLock, MONITOR, ",
    "TriesLock, SEMAPHORES, audit.borrowed"
  })
  void eachRowAllowsItsOwnGroups(String name, ApiGroup group, String refusal) {
    Audit audit = audit("rules/" + name, row(group), List.of(), List.of());

    Message message = audit.allowedApi().message();
    assertThat(message == null ? null : message.key()).isEqualTo(refusal);
    assertThat(audit.cannotRun()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "java.util.concurrent.locks.ReentrantLock, FAIL",
    "java.util.concurrent.locks.ReentrantLock#tryLock, FAIL",
    "java.util.concurrent.locks.Lock#tryLock, FAIL",
    "java.lang.Thread#yield, FAIL",
    "java.util.concurrent.locks.ReentrantLock#lockInterruptibly, PASS",
    "java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock#tryLock, PASS"
  })
  void aRubricForbidsAMemberThroughWhateverTypeItIsCalled(String entry, Verdict verdict) {
    Audit audit = audit("rules/TriesLock", row(ApiGroup.MONITOR), List.of(), List.of(entry));

    assertThat(audit.allowedApi().verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"TimedSynchronizer, AbstractQueuedSynchronizer", "StampedView, StampedLock"})
  void aRareSynchronizerRunsOnlyWhereTheRubricAllowsIt(String name, String type) {
    String file = "../crosscheck/right/" + name;
    List<String> entry = List.of("java.util.concurrent.locks." + type);

    Audit allowed = audit(file, row(ApiGroup.MONITOR), entry, List.of());
    Audit borrowed = audit(file, row(ApiGroup.MONITOR), List.of(), List.of());

    assertThat(allowed.allowedApi().verdict()).isEqualTo(Verdict.PASS);
    assertThat(allowed.cannotRun()).isNull();
    assertThat(borrowed.allowedApi().verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aModelledQueueRunsOnlyWhereTheRubricAllowsIt() {
    List<String> queue = List.of("java.util.concurrent.ArrayBlockingQueue");

    Audit allowed = audit("rules/WrapsAQueue", LOADS_ONLY, queue, List.of());
    Audit borrowed = audit("rules/WrapsAQueue", LOADS_ONLY, List.of(), List.of());

    assertThat(allowed.allowedApi().verdict()).isEqualTo(Verdict.PASS);
    assertThat(allowed.cannotRun()).isNull();
    assertThat(borrowed.cannotRun().key()).isEqualTo("audit.notRun.unmodelled");
  }

  @ParameterizedTest
  @CsvSource({
    "WrapsAPublisher, SubmissionPublisher, SubmissionPublisher",
    "CallsWhatTheModelLacks, CompletableFuture, minimalCompletionStage",
    "OverridesWhatTheModelLacks, CompletableFuture, newIncompleteFuture"
  })
  void aRubricMayAllowWhatTheEngineCannotRun(String name, String type, String named) {
    List<String> allowed = List.of("java.util.concurrent." + type);

    Audit audit = audit("rules/" + name, LOADS_ONLY, allowed, List.of());

    assertThat(audit.allowedApi().verdict()).isEqualTo(Verdict.PASS);
    assertThat(audit.cannotRun().key()).isEqualTo("audit.notRun.unmodelled");
    assertThat(audit.cannotRun().args().get(0)).endsWith(named);
  }

  private static Assignment<Mutex> row(ApiGroup... groups) {
    return Assignment.<Mutex>of("test", Mutex.class).mayUse(groups[0], groups);
  }

  private static Audit audit(
      String name, Assignment<?> row, List<String> alsoAllowed, List<String> forbidden) {
    JudgeOptions options =
        new JudgeOptions(Set.of(), row.allowed(), alsoAllowed, forbidden, false, 1, 100);
    return Audit.of(row, SourceFiles.compile("audit/" + name + ".java"), options);
  }

  private static Stream<String> filesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(SourceFiles.ROOT.resolve(folder))) {
      return files.map(file -> folder + "/" + file.getFileName()).sorted().toList().stream();
    }
  }

  private static ClassLoader loaderOf(ClassSet classes) {
    return new ClassLoader(AuditTest.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] file = classes.files().get(name.replace('.', '/'));
        if (file == null) {
          throw new ClassNotFoundException(name);
        }
        return defineClass(name, file, 0, file.length);
      }
    };
  }
}
