package org.syncgrade.app.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

class StartIT {
  private static final short JAVA_8 = 52;

  @Test
  void theJarsMainClassLoadsOnJava8() throws IOException {
    try (JarFile jar = new JarFile(System.getProperty("syncgrade.jar"))) {
      String main = jar.getManifest().getMainAttributes().getValue("Main-Class");
      byte[] code =
          jar.getInputStream(jar.getEntry(main.replace('.', '/') + ".class")).readAllBytes();

      assertThat(ByteBuffer.wrap(code).getShort(6)).isEqualTo(JAVA_8);
    }
  }

  @Test
  void anyJavaBefore17IsRefusedInBothLanguages() throws IOException {
    assertThat(List.of("1.8", "9", "11", "16")).allMatch(Start::isTooOld);
    assertThat(List.of("17", "21", "100")).noneMatch(Start::isTooOld);
    assertThat(Start.refusal("1.8", "/opt/java"))
        .contains("Java 1.8 in /opt/java is too old", "17 or later", "版本过旧");
  }
}
