package dev.jted.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.encoding.Format;
import dev.jted.file.save.SafeSave;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StampTest {
  @TempDir Path folder;
  private Path file;
  private Stamp stamp;

  @BeforeEach
  void read() throws IOException {
    file = Files.writeString(folder.resolve("a"), "one");
    stamp = TextFiles.read(file).stamp();
  }

  @Test
  void anUntouchedFileIsCurrent() throws IOException {
    assertThat(stamp.looksCurrent(file)).isTrue();
    assertThat(stamp.isCurrent(file)).isTrue();
  }

  @Test
  void aChangeThatKeepsTheSizeAndTheTimeIsSeen() throws IOException {
    FileTime time = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(Files.writeString(file, "two"), time);
    assertThat(stamp.isCurrent(file)).isFalse();
  }

  @Test
  void aTouchedFileIsStillCurrent() throws IOException {
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThat(stamp.looksCurrent(file)).isFalse();
    assertThat(stamp.refreshed(file).orElseThrow().looksCurrent(file)).isTrue();
  }

  @Test
  void deletingAndCreatingAreChanges() throws IOException {
    assertThat(Stamp.MISSING.isCurrent(file)).isFalse();
    Files.delete(file);
    assertThat(stamp.isCurrent(file)).isFalse();
    assertThat(Stamp.MISSING.isCurrent(file)).isTrue();
    assertThat(Stamp.MISSING.looksCurrent(file)).isTrue();
  }

  @Test
  void oneEditorSeesTheSaveOfAnother() throws IOException {
    Stamp theirs = new SafeSave(folder).write(file, Text.of("two"), Format.DEFAULT);
    assertThat(theirs).isEqualTo(TextFiles.read(file).stamp());
    assertThat(stamp.looksCurrent(file)).isFalse();
    assertThat(stamp.isCurrent(file)).isFalse();
  }
}
