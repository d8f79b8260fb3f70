package dev.jted.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FoldersTest {

  @Test
  void foldersFollowXdgAndIgnoreRelativeValues() {
    var env = Map.of("HOME", "/h", "XDG_STATE_HOME", "/s", "XDG_CACHE_HOME", "relative");
    assertThat(Folders.of(env, false))
        .isEqualTo(
            new Folders(Path.of("/h/.config/jted"), Path.of("/s/jted"), Path.of("/h/.cache/jted")));
  }

  @Test
  void foldersOnWindowsAreUnderAppData() {
    assertThat(Folders.of(Map.of("APPDATA", "/r", "LOCALAPPDATA", "/l"), true))
        .isEqualTo(
            new Folders(Path.of("/r/jted"), Path.of("/l/jted/state"), Path.of("/l/jted/cache")));
  }
}
