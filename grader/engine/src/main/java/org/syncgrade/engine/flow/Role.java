package org.syncgrade.engine.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a call of a ready method does with its operands, where that is known. */
enum Role {
  /** Its result follows from its operands, and it has no other effect. */
  FUNCTION,
  /** It reads the clock or draws a random number. */
  SOURCE,
  /** Its arguments go into its receiver, and its result comes out of that. */
  UPDATE,
  /** Its argument becomes the contents of its receiver. */
  STORE,
  /** Its result is the contents of its receiver. */
  LOAD,
  /** It only shows its operands to the user. */
  OUTPUT,
  /** It is a step, whose operands decide nothing else. */
  STEP,
  /** It reads an interrupt flag. */
  INTERRUPTED,
  /** Anything. */
  UNKNOWN;

  private static final String ENGINE = "org/syncgrade/engine/";
  private static final String ATOMIC = "java/util/concurrent/atomic/";
  private static final String TEXT = "java/lang/String(Builder|Buffer)";
  private static final String BAG =
      "java/util/(List|Collection|Queue|Deque|ArrayList|LinkedList|ArrayDeque|concurrent/(ConcurrentLinkedQueue|CopyOnWriteArrayList))";

  /** The first that matches {@code owner.name(parameters)result} counts. */
  private static final List<Map.Entry<Pattern, Role>> RULES =
      List.of(
          rule(
              ENGINE
                  + "model/\\w+\\.(nanoTime|currentTimeMillis|now|random|seed)\\(.*|java/time/\\w+\\.now.*",
              SOURCE),
          rule(
              "java/util/(Random|SplittableRandom|concurrent/ThreadLocalRandom)\\.next(Int|Long|Double|Float|Boolean|Gaussian).*",
              SOURCE),
          rule(
              ENGINE + "model/\\w+\\.(out|giveWay|current|currentThread|clock|valueOf|text)\\(.*",
              FUNCTION),
          rule(
              ENGINE + "model/\\w+\\.log\\(.*|java/io/PrintStream\\.(print|format|flush).*",
              OUTPUT),
          rule(
              ENGINE
                  + "(model/\\w+\\.sleep\\(|(runtime|jdk)/\\w+\\.).*V|.*JdkCalls\\.begin.*|syncgrade/generated/.*",
              STEP),
          rule(".*(Thread|ThreadCalls)\\.(isI|i)nterrupted.*", INTERRUPTED),
          rule(ATOMIC + "Atomic(Boolean|Integer|Long)\\.(<init>|set|lazySet)\\(.*", STORE),
          rule(ATOMIC + "Atomic(Boolean|Integer|Long)\\.get\\(.*", LOAD),
          rule(
              ATOMIC
                  + "(Atomic(Boolean|Integer|Long)(Array)?|LongAdder)\\.(get|sum|length|toString|\\w+Value)\\(.*",
              FUNCTION),
          rule(
              ATOMIC + "(Atomic(Boolean|Integer|Long)(Array)?|LongAdder)\\.[^(]+\\([IJZ]*\\).*",
              UPDATE),
          rule(
              TEXT
                  + "\\.(<init>|append)\\(.*|"
                  + BAG
                  + "\\.(<init>\\(I?|(add|addLast|offer)\\(L[^;]+;)\\).*",
              UPDATE),
          rule(
              "java/(util/(Random|SplittableRandom|Date)|text/SimpleDateFormat)\\.<init>.*",
              UPDATE),
          rule(
              "("
                  + TEXT
                  + "|"
                  + BAG
                  + ")\\.(toString|length|size)\\(.*|java/lang/Thread\\.get(Name|Id).*",
              FUNCTION),
          rule(
              "java/lang/(Integer|Long|Double|Float|Boolean|Character|Number)\\.(valueOf\\([A-Z]\\)|\\w+Value|toString).*",
              FUNCTION),
          rule(
              "java/lang/(Math\\.(min|max|abs|round|pow|sqrt|floor|ceil)|String\\.(valueOf|format|formatted|concat|length))\\(.*",
              FUNCTION),
          rule(
              "java/util/(Arrays\\.toString|concurrent/TimeUnit\\.to|Date\\.(getTime|toString)).*",
              FUNCTION),
          rule("java/(time|text)/[\\w/]+\\.(format|between|to[A-Z]\\w+)\\(.*", FUNCTION));

  static Role of(String signature) {
    return KNOWN.computeIfAbsent(
        signature,
        unused ->
            RULES.stream()
                .filter(rule -> rule.getKey().matcher(signature).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(UNKNOWN));
  }

  private static final Map<String, Role> KNOWN = new HashMap<>();

  private static Map.Entry<Pattern, Role> rule(String signatures, Role role) {
    return Map.entry(Pattern.compile(signatures), role);
  }
}
