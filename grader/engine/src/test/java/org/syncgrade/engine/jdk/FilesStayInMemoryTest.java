package org.syncgrade.engine.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.util.Formatter;
import java.util.List;
import java.util.Scanner;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.code.Platform;
import org.syncgrade.engine.code.Renaming;

class FilesStayInMemoryTest {
  private static final String OF_FILES =
      "java/io/(File(?!NotFound)\\w*|RandomAccessFile)|java/nio/file/(Path|Paths|Files|FileSystems?)|java/nio/channels/.*";

  @Test
  void eachConstructorThatOpensAFileHasAStubAndIsForWholeProgramsAlone() {
    for (Class<?> type :
        List.of(PrintStream.class, PrintWriter.class, Formatter.class, Scanner.class)) {
      for (Constructor<?> constructor : type.getConstructors()) {
        String descriptor = Type.getConstructorDescriptor(constructor);
        boolean byName = type != Scanner.class && descriptor.startsWith("(Ljava/lang/String;");
        if (byName || descriptor.matches(".*/(File|Path);.*")) {
          Member member = new Member(Type.getInternalName(type), "<init>", descriptor);
          assertThat(JdkTable.STUB.of(member)).as("%s", member).startsWith("argument files.");
          assertThat(JdkTable.USE.of(member)).as("%s", member).isEqualTo("ENVIRONMENT");
        }
      }
    }
  }

  @Test
  void eachAdmittedClassOfFilesIsReplacedByOneThatNamesNoRealOne() {
    List<String> admitted =
        JdkTable.USE.entries().keySet().stream().filter(name -> name.matches(OF_FILES)).toList();

    assertThat(admitted).contains("java/io/File", "java/nio/file/Files");
    for (String real : admitted) {
      assertThat(JdkTable.USE.entries()).containsEntry(real, "ENVIRONMENT");
      assertThat(JdkTable.MODEL.entries()).containsEntry(real, "files/");
      String model = "org/syncgrade/engine/files" + real.substring(real.lastIndexOf('/'));
      new Renaming(
              name -> {
                assertThat(name).as(model).doesNotMatch(OF_FILES);
                return name;
              })
          .copy(Platform.read(model, ClassReader.SKIP_DEBUG).orElseThrow());
    }
  }
}
