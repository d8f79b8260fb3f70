package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SidewaysScrollTest {
  @TempDir Path root;

  @Test
  void aPaneScrollsSidewaysNoFurtherThanItsCursorNeeds() throws IOException {
    try (var rig = new Rig(root)) {
      rig.type("start" + "x".repeat(69));
      assertThat(rig.screen()).contains("start");
      assertThat(rig.press("Alt+2").screen()).doesNotContain("start");
      assertThat(rig.press("Alt+1").screen()).contains("start");
    }
  }
}
