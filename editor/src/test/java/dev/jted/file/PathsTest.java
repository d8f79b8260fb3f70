package dev.jted.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathsTest {
  @TempDir Path folder;

  @Test
  void linksOfBothKindsLeadToOneFile() throws Exception {
    Child.shell(folder, "touch a b; ln a hard; ln -s a soft");
    assertThat(TextFiles.identity(folder.resolve("soft"))).isEqualTo(real("a"));
    assertThat(TextFiles.same(folder.resolve("hard"), folder.resolve("soft"))).isTrue();
    assertThat(TextFiles.same(folder.resolve("a"), folder.resolve("b"))).isFalse();
    assertThat(TextFiles.same(folder.resolve("a"), folder.resolve("missing"))).isFalse();
  }

  @Test
  void aFileYetToBeMadeHasAnIdentity() throws Exception {
    Child.shell(folder, "mkdir -p x/y; ln -s x/y link; ln -s x/new dangling");
    assertThat(TextFiles.identity(folder.resolve("link/../sub/./new")))
        .isEqualTo(real("x/sub/new"));
    assertThat(TextFiles.identity(folder.resolve("dangling"))).isEqualTo(real("x/new"));
    assertThat(TextFiles.same(folder.resolve("link/new"), folder.resolve("x/y/new"))).isTrue();
  }

  @Test
  void aFileWithoutAWriteBitIsReadOnlyEvenForRoot() throws Exception {
    Child.shell(folder, "touch open locked; chmod 444 locked");
    assertThat(TextFiles.readOnlyReason(folder.resolve("locked"))).isPresent();
    assertThat(TextFiles.readOnlyReason(folder.resolve("open"))).isEmpty();
    assertThat(TextFiles.readOnlyReason(folder.resolve("missing"))).isEmpty();
  }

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

  @Test
  void aCauseIsFoundInsideWrappersAndNamesNoPath() {
    Throwable failure = catchThrowable(() -> new FileOutputStream(folder.toFile()).close());
    assertThat(Failures.cause(new RuntimeException(failure))).isEqualTo("it is a folder");
  }

  private Path real(String name) throws IOException {
    return folder.toRealPath().resolve(name);
  }
}
