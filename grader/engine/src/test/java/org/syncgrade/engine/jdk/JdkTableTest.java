package org.syncgrade.engine.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.module.ResolvedModule;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Type;
import org.syncgrade.engine.audit.Capability;
import org.syncgrade.engine.code.Hierarchy;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.jdk.JdkClass.Sharing;

/** Walks all that a program may use on the running JDK, and demands that the table has it. */
class JdkTableTest {
  private static final Hierarchy TYPES = new Hierarchy(List.of());
  private static final Set<Sharing> CHANGING =
      EnumSet.of(Sharing.PLAIN, Sharing.SYNCHRONIZED, Sharing.CONCURRENT, Sharing.VIEW);
  private static final List<Class<?>> ADMITTED = new ArrayList<>();

  @BeforeAll
  static void findTheAdmittedClasses() throws IOException, ClassNotFoundException {
    for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
      ModuleReference reference = module.reference();
      try (ModuleReader reader = reference.open()) {
        for (String file :
            reader.list().filter(name -> name.matches("java/[^-]*\\.class")).toList()) {
          String name = file.replace(".class", "");
          String entry = JdkTable.USE.ofClass(name);
          if (entry != null && Capability.valueOf(entry).modelled()) {
            Class<?> type = Class.forName(name.replace('/', '.'), false, null);
            if (!JdkTable.MODEL.entries().containsKey(name)) {
              ADMITTED.add(type);
            }
          }
        }
      }
    }
    assertThat(ADMITTED).contains(ArrayList.class, StringBuilder.class, java.nio.ByteBuffer.class);
  }

  @Test
  void hasEachClassThatAProgramMayName() {
    assertThat(ADMITTED)
        .filteredOn(type -> Modifier.isPublic(type.getModifiers()) && !type.isInterface())
        .filteredOn(type -> JdkClass.entryOf(type) == null)
        .isEmpty();
  }

  @Test
  void hasEachMethodOfWhatCanChange() {
    Set<String> missing = new TreeSet<>();
    for (Class<?> type : ADMITTED) {
      if (Modifier.isPublic(type.getModifiers())
          && (type.isInterface() || CHANGING.contains(JdkClass.ofClass(type).sharing))) {
        for (Method method : type.getMethods()) {
          if (isAdmitted(method)
              && footprint(type, method).parts().stream()
                  .anyMatch(part -> part.effect() == Footprint.Effect.UNKNOWN)) {
            missing.add(method.getDeclaringClass().getName() + "#" + method.getName());
          }
        }
      }
    }
    assertThat(missing).isEmpty();
  }

  @Test
  void hasTheMemoryOrderOfEachMethodOfAnAtomic() {
    assertThat(
            ADMITTED.stream()
                .filter(type -> type.getPackageName().endsWith(".atomic"))
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(method -> member(method.getDeclaringClass(), method))
                .filter(member -> JdkTable.ORDER.of(member) == null)
                .map(Member::name))
        .containsOnly("length", "newUpdater");
  }

  @Test
  void stubsEachWayOfAskingForTheTime() {
    assertThat(
            ADMITTED.stream()
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> method.getName().matches("now|dateNow|system.*|tick[A-Z].*"))
                .filter(method -> method.getDeclaringClass() != java.time.ZoneId.class)
                .filter(
                    method -> !List.of(method.getParameterTypes()).contains(java.time.Clock.class))
                .filter(
                    method -> JdkTable.STUB.of(member(method.getDeclaringClass(), method)) == null))
        .isEmpty();
  }

  @Test
  void anObjectOfAnUnlistedClassAccusesNobodyAndIsNotStateless() {
    JdkClass unlisted = JdkClass.ofClass(java.util.zip.CRC32.class);

    assertThat(unlisted.sharing).isEqualTo(Sharing.SAFE);
    assertThat(unlisted.state).isEqualTo(JdkClass.State.HISTORY);
  }

  static Footprint footprint(Class<?> type, Method method) {
    return Footprint.of(member(type, method), Modifier.isStatic(method.getModifiers()), TYPES);
  }

  static boolean isAdmitted(Method method) {
    return Capability.of(member(method.getDeclaringClass(), method), TYPES).modelled();
  }

  private static Member member(Class<?> type, Method method) {
    return new Member(
        Type.getInternalName(type), method.getName(), Type.getMethodDescriptor(method));
  }
}
