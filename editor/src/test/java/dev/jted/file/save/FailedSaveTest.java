package dev.jted.file.save;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jted.file.ChildJvm;
import dev.jted.file.disk.Disk;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.UnencodableException;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(600)
public class FailedSaveTest {
  /** Of the {@link ChildJvm#SAVERS} files, these are replaced by a rename and the rest in place. */
  private static final int RENAMED = 8;

  private static final int KILLS = 200;

  @TempDir Path folder;
  private Path file;
  private SafeSave save;

  @BeforeEach
  void createFile() throws IOException {
    file = Files.writeString(folder.resolve("a"), "old");
    save = new SafeSave(folder.resolve("backups"));
  }

  @Test
  void aCharacterThatDoesNotFitLeavesTheFileAlone() {
    Format latin = Format.DEFAULT.with(new Encoding(ISO_8859_1, false));
    assertThatThrownBy(() -> save.write(file, Text.of("a".repeat(500_000) + "日"), latin))
        .isInstanceOf(UnencodableException.class);
    assertThat(file).hasContent("old");
    assertThat(Disk.list(folder, "", "")).containsExactly(file);
  }

  @Test
  void aCancelledSaveLeavesTheFileAlone() {
    Throwable thrown =
        catchThrowable(() -> save.write(file, _ -> Thread.currentThread().interrupt()));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
    assertThat(file).hasContent("old");
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "ln a b"})
  void aFileSizeLimitLeavesTheOldFile(String setUp) throws Exception {
    assertThat(ChildJvm.run(folder, setUp + "; ulimit -f 100; \"$@\"", "save", "a", "500000"))
        .isEqualTo("file too large");
    assertThat(file).hasContent("old");
    assertThat(ChildJvm.shell(folder, "find . -name '.jted*' -o -name '*.backup1'")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"true,a", "ln disk/a disk/b,a b"})
  void aFullDiskLeavesTheOldFile(String setUp, String names) throws Exception {
    assumeSmallDisk(folder);
    String script = "cp a disk; " + setUp + "; \"$@\"; cmp a disk/a; echo $(ls -A disk)";
    assertThat(ChildJvm.run(folder, ChildJvm.onSmallDisk(script), "save", "disk/a", "2000000"))
        .isEqualTo("disk full\n" + names);
    assertThat(save.interruptedBackup(folder.resolve("disk/a"))).isEmpty();
  }

  @Test
  void aFileThatIsAMountPointIsSavedInPlace() throws Exception {
    assumeSmallDisk(folder);
    String script = ChildJvm.onSmallDisk("touch disk/a; mount --bind a disk/a; \"$@\"");
    assertThat(ChildJvm.run(folder, script, "save", "disk/a", "5")).isEqualTo("done");
    assertThat(file).hasSize(5);
  }

  @Test
  void savesKilledAtRandomMomentsDamageNoFile() throws Exception {
    var random = new Random(1);
    for (int i = 0; i < ChildJvm.SAVERS; i++) {
      Files.write(saved(i), ChildJvm.version(0));
      if (i >= RENAMED) {
        Files.createLink(folder.resolve("link" + i), saved(i));
      }
    }
    int backupsOffered = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      Process child = ChildJvm.start(folder, "exec \"$@\"", "keep-saving", ".");
      assertThat(child.inputReader(UTF_8).readLine()).isEqualTo("saving");
      Thread.sleep(Duration.ofNanos(random.nextLong(30_000_000)));
      child.destroyForcibly().waitFor();
      for (int i = 0; i < ChildJvm.SAVERS; i++) {
        backupsOffered += i >= RENAMED && restoreBackup(saved(i)) ? 1 : 0;
        byte[] bytes = Files.readAllBytes(saved(i));
        assertThat(Arrays.equals(bytes, ChildJvm.version(bytes[0])))
            .as("file %d is whole", i)
            .isTrue();
      }
    }
    assertThat(backupsOffered).isPositive();
    save.write(file, Text.EMPTY, Format.DEFAULT);
    assertThat(Disk.list(folder, ".jted", "")).as("scratch files after the next save").isEmpty();
  }

  public static void assumeSmallDisk(Path folder) throws Exception {
    assumeTrue(
        ChildJvm.shell(folder, ChildJvm.onSmallDisk("true")).isEmpty(), "needs a mount namespace");
  }

  private boolean restoreBackup(Path path) throws IOException {
    Optional<Path> backup = save.interruptedBackup(path);
    if (backup.isPresent()) {
      Files.write(path, Files.readAllBytes(backup.get()));
      save.discardBackup(path);
    }
    return backup.isPresent();
  }

  private Path saved(int number) {
    return folder.resolve("file" + number);
  }
}
