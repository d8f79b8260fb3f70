package dev.jted.workspace.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileMoveTest {
  @TempDir Path root;

  @Test
  void undoingDeletesTheFoldersThatTheMoveMadeAndNoOthers() throws IOException {
    Path old = Files.createFile(Files.createDirectory(root.resolve("from")).resolve("a"));
    Path empty = Files.createDirectories(root.resolve("was/empty"));
    FileMove back = new FileMove(old, empty.resolve("made/too/a")).make();
    assertThat(old.getParent()).doesNotExist();
    back.make();
    assertThat(old).isRegularFile();
    assertThat(empty).isEmptyDirectory();
  }

  @Test
  void undoingANewFileLeavesItsEmptyFolder() throws IOException {
    Path empty = Files.createDirectory(root.resolve("empty"));
    new FileMove(null, empty.resolve("a")).make().make();
    assertThat(empty).isEmptyDirectory();
  }
}
