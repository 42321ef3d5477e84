package org.syncgrade.app.intake.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArgumentsTest {
  @Test
  void aWindowsCommandLineIsSplitAtSpacesOutsideQuotes() {
    assertThat(Arguments.splitAsWindows(" grade  \"C:\\全班 提交\"\t--out=\"成绩 表\" \"\""))
        .containsExactly("grade", "C:\\全班 提交", "--out=成绩 表", "");
  }

  @Test
  void backslashesEscapeOnlyBeforeAQuote() {
    assertThat(Arguments.splitAsWindows("\\\\server\\作业 \"a b\\\\\" c\\\"d"))
        .containsExactly("\\\\server\\作业", "a b\\", "c\"d");
  }
}
