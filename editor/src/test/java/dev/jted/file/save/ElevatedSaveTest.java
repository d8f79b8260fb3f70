package dev.jted.file.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jted.file.ChildJvm;
import dev.jted.file.Stamp;
import dev.jted.file.save.ElevatedSave.RootOutcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real script, run by a line of shell that stands in for sudo. */
class ElevatedSaveTest {
  private static final String ALLOW = "\"$@\"";
  private static final String KEPT = "unix:mode,uid,gid,nlink";

  @TempDir Path folder;
  @TempDir Path backups;
  private Path file;

  @BeforeEach
  void writeFile() throws IOException {
    file = Files.writeString(folder.resolve("f"), "the old content");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-rf", "a b", "$(touch x)`touch y`;'\"", "of=x", "two\nlines", "*"})
  void aNameIsOnlyAName(String name) throws IOException {
    Path odd = folder.resolve(name);
    save(ALLOW, odd, "made");
    assertThat(save(ALLOW, odd, "renamed").isCurrent(odd)).isTrue();
    Path link = Files.createLink(folder.resolve("link"), odd);
    save(ALLOW, odd, "in place");
    assertThat(link).hasContent("in place");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("f", "link", name);
    assertThat(backups).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "ln f hard"})
  void ownerModeAttributesAndLinksAreKept(String linking) throws Exception {
    assumeTrue(ChildJvm.isRoot());
    ChildJvm.shell(folder, "chown 123:456 f; chmod 6550 f; ln -s f soft; " + linking);
    Files.setAttribute(file, "user:note", new byte[] {1});
    Map<String, Object> before = Files.readAttributes(file, KEPT);
    Object inode = Files.getAttribute(file, "unix:ino");
    save(ALLOW, folder.resolve("soft"), "new");
    assertThat(file).hasContent("new");
    assertThat(Files.readAttributes(file, KEPT)).isEqualTo(before);
    assertThat((byte[]) Files.getAttribute(file, "user:note")).containsExactly(1);
    assertThat(inode.equals(Files.getAttribute(file, "unix:ino")))
        .isEqualTo(linking.contains("ln"));
    assertThat(folder.resolve("soft")).isSymbolicLink();
  }

  @Test
  void missingFoldersAreMade() throws IOException {
    save(ALLOW, folder.resolve("a/b/c"), "new");
    assertThat(folder.resolve("a/b/c")).hasContent("new");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit 1",
        "exit 0",
        "ulimit -f 1; trap '' XFSZ; \"$@\"",
        "ln f hard; ulimit -f 1; trap '' XFSZ; \"$@\""
      })
  void aRefusalOrAFailedWriteLeavesTheOldContent(String sudo) {
    assertThatThrownBy(() -> save(sudo, file, "x".repeat(5000)))
        .isExactlyInstanceOf(IOException.class);
    assertThat(file).hasContent("the old content");
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    assertThat(backups).isEmptyDirectory();
  }

  @Test
  void aChangeDuringThePasswordPromptIsNotOverwritten() {
    assertThatThrownBy(() -> save("echo other > f; " + ALLOW, file, "new"))
        .hasMessage("another program changed it meanwhile");
    assertThat(file).hasContent("other");
  }

  @Test
  void theBackupOutlivesAnOverwriteThatWasKilled() {
    assertThatThrownBy(() -> save("printf ne 1<> f; kill -9 $$", file, "new"))
        .isInstanceOf(DamagedFileException.class);
    assertThat(new SafeSave(backups).interruptedBackup(file).orElseThrow())
        .hasContent("the old content");
  }

  private Stamp save(String sudo, Path path, String content) throws IOException {
    var save =
        new ElevatedSave(
            new SafeSave(backups),
            command -> {
              var line = new ArrayList<>(List.of("sh", "-c", sudo, "sudo"));
              line.addAll(command);
              Process process = new ProcessBuilder(line).directory(folder.toFile()).start();
              String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
              return new RootOutcome(process.onExit().join().exitValue(), errors);
            });
    return save.write(path, out -> out.write(content.getBytes(UTF_8)));
  }
}
