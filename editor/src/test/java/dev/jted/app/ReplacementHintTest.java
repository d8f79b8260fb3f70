package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplacementHintTest {
  @Test
  void theFindBarWarnsAsTheReplacementIsTypedAndStillReplaces(@TempDir Path root)
      throws IOException {
    try (var rig = new Rig(root)) {
      rig.type("a b").press("Ctrl+R").type("(a) (b)").press("Tab").type("\\2 \\1");
      assertThat(rig.screen()).doesNotContain("as typed");
      assertThat(rig.press("Alt+R").screen())
          .contains("\\2 is inserted as typed. For the group, write $2.");
      assertThat(rig.press("Ctrl+U").type("$2").screen()).doesNotContain("as typed");
      assertThat(rig.type(" $3").screen()).contains("The pattern has no group 3.");
      assertThat(rig.press("Alt+A").text()).isEqualTo("b $3");
    }
  }
}
