package dev.jted.file.disk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilePathsTest {
  @TempDir Path folder;

  @Test
  void linksOfBothKindsLeadToOneFile() throws Exception {
    ChildJvm.shell(folder, "touch a b; ln a hard; ln -s a soft");
    assertThat(FilePaths.identity(folder.resolve("soft"))).isEqualTo(real("a"));
    assertThat(FilePaths.same(folder.resolve("hard"), folder.resolve("soft"))).isTrue();
    assertThat(FilePaths.same(folder.resolve("a"), folder.resolve("b"))).isFalse();
    assertThat(FilePaths.same(folder.resolve("a"), folder.resolve("missing"))).isFalse();
  }

  @Test
  void aFileYetToBeMadeHasAnIdentity() throws Exception {
    ChildJvm.shell(folder, "mkdir -p x/y; ln -s x/y link; ln -s x/new dangling");
    assertThat(FilePaths.identity(folder.resolve("link/../sub/./new")))
        .isEqualTo(real("x/sub/new"));
    assertThat(FilePaths.identity(folder.resolve("dangling"))).isEqualTo(real("x/new"));
    assertThat(FilePaths.same(folder.resolve("link/new"), folder.resolve("x/y/new"))).isTrue();
  }

  @Test
  void aFileWithoutAWriteBitIsReadOnlyEvenForRoot() throws Exception {
    ChildJvm.shell(folder, "touch open locked; chmod 444 locked");
    assertThat(FilePaths.readOnlyReason(folder.resolve("locked"))).isPresent();
    assertThat(FilePaths.readOnlyReason(folder.resolve("open"))).isEmpty();
    assertThat(FilePaths.readOnlyReason(folder.resolve("missing"))).isEmpty();
  }

  private Path real(String name) throws IOException {
    return folder.toRealPath().resolve(name);
  }
}
