package org.syncgrade.engine.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.syncgrade.engine.jdk.JdkClass;

/** Where the instances of one class keep their state: in the student's fields, and in the JDK. */
public final class Layout {
  final int id;
  final JdkClass base;
  final Field[] fields;
  final int[] variables;

  /** Whether an instance can be looked up as a key without reading anything that may change. */
  final boolean isStable;

  private final boolean extendsJdk;
  private final Set<String> overridden = new HashSet<>();

  Layout(Class<?> type, int id, Program program) {
    this.id = id;
    base = JdkClass.ofClass(type);
    List<Field> own = new ArrayList<>();
    for (Class<?> level = type;
        !level.isArray() && (program.owns(level) || (level.isRecord() && !JdkClass.isJdk(level)));
        level = level.getSuperclass()) {
      own.addAll(declaredFields(level));
    }
    own.removeIf(field -> Modifier.isStatic(field.getModifiers()));
    fields = own.toArray(Field[]::new);
    variables = own.stream().mapToInt(program.symbols()::variable).toArray();
    isStable =
        base.hashesByIdentity
            || (base.sharing == JdkClass.Sharing.IMMUTABLE
                && own.stream().allMatch(field -> Modifier.isFinal(field.getModifiers())));
    extendsJdk = base.sharing != JdkClass.Sharing.IMMUTABLE;
    if (extendsJdk && program.owns(type) && !type.isArray()) {
      findOverrides(type, program);
    }
  }

  /** Returns the instance fields that the student declared. */
  public List<Field> fields() {
    return List.of(fields);
  }

  /** Tells whether a method of the student's class, as {@code name/parameters}, is their code. */
  boolean overrides(String signature) {
    return !extendsJdk || overridden.contains(signature);
  }

  /** Returns the fields of a student's class, in an order that never changes. */
  static List<Field> declaredFields(Class<?> type) {
    Field[] declared = type.getDeclaredFields();
    Arrays.sort(declared, Comparator.comparing(Field::getName));
    Field.setAccessible(declared, true);
    return List.of(declared);
  }

  /** A method of an abstract class or an interface works through the others, and so counts too. */
  private void findOverrides(Class<?> type, Program program) {
    Method[] methods = type.getMethods();
    boolean any = Arrays.stream(methods).anyMatch(m -> program.owns(m.getDeclaringClass()));
    for (Method method : methods) {
      Class<?> declarer = method.getDeclaringClass();
      if (program.owns(declarer) || (any && Modifier.isAbstract(declarer.getModifiers()))) {
        overridden.add(method.getName() + '/' + method.getParameterCount());
      }
    }
  }
}
