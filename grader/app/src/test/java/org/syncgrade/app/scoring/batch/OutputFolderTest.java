package org.syncgrade.app.scoring.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.syncgrade.app.intake.table.Form;
import org.syncgrade.app.result.AtomicFile;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aFileThatAnotherProgramHoldsIsNamedAndTheOthersAreWritten() throws IOException {
    Form.Writer excel =
        (file, bytes) -> {
          throw new AtomicFile.InUse(file, new AccessDeniedException("draft"));
        };
    try (OutputFolder out = OutputFolder.open(folder, () -> {})) {
      Path grades = Files.writeString(out.path().resolve("grades.csv"), "old");
      Path unchanged = Files.writeString(out.path().resolve("hand-ins.csv"), "same");
      out.write(grades, "new".getBytes(UTF_8), excel);
      out.write(unchanged, "same".getBytes(UTF_8), excel);
      out.write(out.path().resolve("grades.xlsx"), "new".getBytes(UTF_8));
      assertThat(out.inUse()).containsExactly(grades);
      assertThat(out.path().resolve("grades.xlsx")).hasContent("new");
    }
  }
}
