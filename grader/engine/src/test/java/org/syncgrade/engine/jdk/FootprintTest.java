package org.syncgrade.engine.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.syncgrade.engine.jdk.Footprint.Effect;
import org.syncgrade.engine.jdk.Footprint.Part;

/** Calls each method of the real classes with seeded operands, and holds it to its footprint. */
class FootprintTest {
  private static final int SEEDS = 25;
  private static final Set<Effect> RESHAPING =
      EnumSet.of(
          Effect.WRITE,
          Effect.SCRATCH,
          Effect.PUT,
          Effect.PUT_IF_ABSENT,
          Effect.PUT_IF_PRESENT,
          Effect.NEXT);

  static List<Class<?>> classes() {
    List<Class<?>> classes = new ArrayList<>(Samples.RECEIVERS.keySet());
    Collections.addAll(classes, Arrays.class, Collections.class, System.class, String.class);
    classes.sort(Comparator.comparing(Class::getName));
    return classes;
  }

  @ParameterizedTest
  @MethodSource("classes")
  void aCallChangesAndDependsOnNothingOutsideItsFootprint(Class<?> type)
      throws IllegalAccessException {
    Set<String> faults = new TreeSet<>();
    int calls = 0;
    for (Method method : type.getMethods()) {
      boolean tried =
          JdkTableTest.isAdmitted(method)
              && Modifier.isPublic(method.getDeclaringClass().getModifiers())
              && !method.getName().matches("wait|notify.*")
              && (type != System.class || method.getName().equals("arraycopy"))
              && (type != Collections.class
                  || !method.getName().equals("shuffle")
                  || method.getParameterCount() > 1);
      for (int seed = 0; tried && seed < SEEDS; seed++) {
        calls += check(type, method, seed, faults) ? 1 : 0;
      }
    }
    assertThat(faults).isEmpty();
    assertThat(calls).isPositive();
  }

  /** Tells whether the call could be made and returned. */
  private static boolean check(Class<?> type, Method method, int seed, Set<String> faults)
      throws IllegalAccessException {
    Object[] operands = Samples.operands(type, method, new Random(seed));
    if (operands == null) {
      return false;
    }
    List<List<?>> before = Arrays.stream(operands).<List<?>>map(Samples::state).toList();
    List<?> result = call(method, operands);
    if (result == null) {
      return false;
    }
    List<Part> parts = JdkTableTest.footprint(type, method).parts();
    for (int i = 0; i < operands.length; i++) {
      int operand = i;
      List<Part> own = parts.stream().filter(part -> part.operand() == operand).toList();
      if (own.stream().noneMatch(part -> RESHAPING.contains(part.effect()))) {
        List<?> after = Samples.state(operands[i]);
        if (after.size() != before.get(i).size()) {
          faults.add(method + " resizes operand " + i);
          continue;
        }
        for (int at = 0; at < after.size(); at++) {
          if (!Objects.equals(after.get(at), before.get(i).get(at))
              && !covers(own, operands, at, true)) {
            faults.add(method + " writes operand " + i);
          }
          if (!own.isEmpty() && !covers(own, operands, at, false)) {
            Object[] others = Samples.operands(type, method, new Random(seed));
            if (Samples.disturb(others[i], at) && !result.equals(call(method, others))) {
              faults.add(method + " reads more of operand " + i);
            }
          }
        }
      }
    }
    return true;
  }

  private static boolean covers(List<Part> parts, Object[] operands, int at, boolean write) {
    for (Part part : parts) {
      int from = part.from() < 0 ? 0 : (int) operands[part.from()];
      int usualEnd = part.from() < 0 ? Integer.MAX_VALUE : from + 1;
      int to = part.to() < 0 ? usualEnd : (int) operands[part.to()] + (part.isLength() ? from : 0);
      // A footprint of one element may stand for a few, which can only hide a race.
      boolean several =
          part.from() >= 0 && part.to() < 0 && !(operands[part.operand()] instanceof List);
      boolean fits = write ? part.effect() == Effect.REPLACE : part.effect() != Effect.SIZE;
      if (fits && at >= from && (at < to || several)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the state of the result, or null if the call throws. */
  private static List<?> call(Method method, Object[] operands) throws IllegalAccessException {
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    try {
      Object result =
          method.invoke(
              isStatic ? null : operands[0],
              Arrays.copyOfRange(operands, isStatic ? 0 : 1, operands.length));
      boolean isView =
          result != null
              && !(result instanceof Number)
              && (JdkClass.of(result).sharing == JdkClass.Sharing.VIEW
                  || Arrays.stream(operands).anyMatch(operand -> operand == result));
      return isView ? List.of() : Samples.state(result);
    } catch (InvocationTargetException e) {
      return null;
    }
  }
}
