package dev.jted.app.shell;

import static dev.jted.app.shell.Shell.bytes;
import static dev.jted.app.shell.ShellTransform.Mode.IN_PLACE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.app.shell.Shell.Outcome;
import dev.jted.file.disk.Disk;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.recovery.RewriteLog;
import dev.jted.file.recovery.RewriteStore;
import dev.jted.text.Text;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellUndoTest {
  private static final Outcome QUIET = new Outcome(0, "", "");
  private static final String MARK = "line + '!'";

  @TempDir private Path scratch;
  private Shell shell;

  @BeforeEach
  void start() throws IOException {
    shell = new Shell(scratch);
    shell.write("a", "a\n");
    shell.write("b", "b\n");
  }

  private String both() throws IOException {
    return shell.read("a") + shell.read("b");
  }

  private List<Path> entries() {
    return shell.store.runsFrom(shell.folder).getFirst().entries().reversed();
  }

  @Test
  void everyFileGetsItsBytesBackAndKeepsItsLinksAndMode() throws IOException {
    String legacy = bytes("un café très serré\r\nà côté\nété", "windows-1252") + "\201";
    String wide = bytes("één\r\n", "x-UTF-16LE-BOM");
    Path script = shell.write("-odd \n*name", legacy);
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-x---"));
    shell.write("deep/wide", wide);
    Path notUtf8 = Files.writeString(Path.of(URI.create(shell.folder.toUri() + "caf%E9")), "c\n");
    Files.createLink(scratch.resolve("hard"), shell.folder.resolve("a"));
    Path outside = Files.writeString(scratch.resolve("outside"), "o\n");
    Path soft = Files.createSymbolicLink(shell.folder.resolve("soft"), outside);

    assertThat(shell.run(IN_PLACE, "null", "soft", ".")).isEqualTo(QUIET);
    assertThat(List.of(script, notUtf8, outside)).allMatch(file -> file.toFile().length() == 0);
    assertThat(shell.undo()).isEqualTo(QUIET);

    assertThat(script).content(ISO_8859_1).isEqualTo(legacy);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(script)))
        .isEqualTo("rwxr-x---");
    assertThat(shell.read("deep/wide")).isEqualTo(wide);
    assertThat(Files.readString(notUtf8)).isEqualTo("c\n");
    assertThat(scratch.resolve("hard")).hasContent("a\n");
    assertThat(soft).isSymbolicLink().hasContent("o\n");
    assertThat(shell.store.folder()).isEmptyDirectory();
  }

  @Test
  void aFileThatChangedSinceIsNamedAndCanBeTriedAgain() throws IOException {
    shell.errIsTerminal = true;
    shell.run(IN_PLACE, MARK, ".");
    shell.write("a", "A!\n");
    assertThat(shell.undo())
        .isEqualTo(
            new Outcome(1, "", "a: skipped: it has changed since\n1 file restored, 1 skipped.\n"));
    assertThat(both()).isEqualTo("A!\nb\n");

    shell.write("a", "a!\n");
    assertThat(shell.undo()).isEqualTo(new Outcome(0, "", "1 file restored.\n"));
    assertThat(both()).isEqualTo("a\nb\n");
  }

  @Test
  void aFileThatIsGoneOrHasBecomeALinkIsSkipped() throws IOException {
    shell.run(IN_PLACE, MARK, ".");
    Files.delete(shell.folder.resolve("a"));
    Path moved = Files.move(shell.folder.resolve("b"), scratch.resolve("moved"));
    Files.createSymbolicLink(shell.folder.resolve("b"), moved);
    assertThat(shell.undo().err())
        .contains("a: skipped: it is gone", "b: skipped: it has changed since");
    assertThat(shell.folder.resolve("a")).doesNotExist();
    assertThat(moved).hasContent("b!\n");
  }

  @Test
  void onlyTheLastRunIsUndoneAndOnlyOnce() throws IOException {
    shell.run(IN_PLACE, MARK, ".");
    shell.run(IN_PLACE, MARK, "a");
    assertThat(shell.undo()).isEqualTo(QUIET);
    Outcome second = shell.undo();
    assertThat(second.status()).isOne();
    assertThat(second.err()).contains("nothing to undo");
    assertThat(both()).isEqualTo("a!\nb!\n");
  }

  @Test
  void aRunThatWritesNothingLeavesTheLastUndo() throws IOException {
    shell.run(IN_PLACE, MARK, ".");
    Files.setPosixFilePermissions(
        shell.write("locked", "x\n"), PosixFilePermissions.fromString("r--r--r--"));
    shell.run(IN_PLACE, "line", ".");
    shell.run(IN_PLACE, "(", ".");
    shell.run(IN_PLACE, "line.a.b", ".");
    shell.run(IN_PLACE, MARK, "locked");
    assertThat(shell.undo()).isEqualTo(QUIET);
    assertThat(both()).isEqualTo("a\nb\n");
  }

  @Test
  void eachFolderHasItsOwnUndo() throws IOException {
    var other = new Shell(Files.createDirectory(scratch.resolve("other")));
    other.store = shell.store;
    other.write("c", "c\n");
    shell.run(IN_PLACE, MARK, ".");
    assertThat(other.undo().status()).isOne();
    other.run(IN_PLACE, MARK, ".");
    assertThat(shell.undo()).isEqualTo(QUIET);
    assertThat(both() + other.read("c")).isEqualTo("a\nb\nc!\n");
  }

  @Test
  void runsThatOverlapAreUndoneOneByOne() throws IOException {
    RewriteLog slow = shell.storage().newLog(shell.folder);
    shell.run(IN_PLACE, MARK, "a");
    slow.rewrite(
        shell.folder.resolve("b"), Fingerprint.of(Text.of("B")), () -> shell.write("b", "B"));
    assertThat(shell.undo()).isEqualTo(QUIET);
    assertThat(both()).isEqualTo("a!\nb\n");
    assertThat(shell.undo()).isEqualTo(QUIET);
    assertThat(both()).isEqualTo("a\nb\n");
  }

  /** The file "old old old" was being overwritten in place with "NEW NEW" by a dead process. */
  @ParameterizedTest
  @CsvSource({
    "NEW old old, old old old",
    "NEW NEW old, old old old",
    "NEW NEW, old old old",
    "NEW mine!!!, NEW mine!!!",
    "mine ld old, mine ld old"
  })
  void aHalfOverwrittenFileIsRestoredUnlessItWasEdited(String found, String after)
      throws IOException {
    Path file = shell.write("a", "old old old");
    shell.run(IN_PLACE, "'NEW NEW'", "a");
    Files.createDirectories(shell.backups);
    Files.writeString(shell.backups.resolve(".jted.4242-1f-1.tmp"), "NEW NEW");
    Path backup = shell.backups.resolve(Disk.key(file) + ".4242-1f-3.backup1");
    Files.writeString(backup, "old old old");
    shell.write("a", found);
    boolean isRestored = shell.undo().status() == 0;
    assertThat(file).hasContent(after);
    assertThat(Files.exists(backup)).isEqualTo(found.equals(after)).isNotEqualTo(isRestored);
  }

  @Test
  void damageAnywhereInAnEntryCostsOnlyItsFile() throws IOException {
    shell.run(IN_PLACE, MARK, ".");
    Path entry = entries().getFirst();
    byte[] sound = Files.readAllBytes(entry);
    for (int i = 0; i < sound.length; i++) {
      byte[] damaged = sound.clone();
      damaged[i] ^= 0x41;
      Files.write(entry, damaged);
      assertThat(shell.undo().err()).contains("damaged");
      assertThat(both()).isEqualTo("a!\nb\n");
    }
  }

  @Test
  void whatANewerReleaseStoredIsNeitherReadNorDeleted() throws IOException {
    shell.run(IN_PLACE, MARK, "a");
    Path entry = Files.writeString(entries().getFirst(), "jted rewrite 2\nnew");
    assertThat(shell.undo().err()).contains("a newer jted");
    shell.run(IN_PLACE, MARK, "b");
    assertThat(shell.undo()).isEqualTo(QUIET);
    assertThat(entry).hasContent("jted rewrite 2\nnew");
  }

  @Test
  void theStoreIsPrivate() throws IOException {
    shell.run(IN_PLACE, MARK, ".");
    try (Stream<Path> stored = Files.walk(shell.store.folder())) {
      for (Path path : stored.toList()) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
            .isEqualTo(Files.isDirectory(path) ? "rwx------" : "rw-------");
      }
    }
  }

  @Test
  void withoutKeepUndoNothingIsKeptOrPromised() throws IOException {
    shell.run(IN_PLACE, MARK, "b");
    shell.keepsUndo = false;
    shell.errIsTerminal = true;
    assertThat(shell.run(IN_PLACE, "undefined", "a").err())
        .contains("a: emptied", "keep-undo is off")
        .doesNotContain("--undo");
    assertThat(shell.store.folder()).isEmptyDirectory();
    assertThat(shell.undo().err()).contains("keep-undo is off");
  }

  @Test
  void aFileTooLargeToKeepIsNamedByTheRunAndByUndo() throws IOException {
    shell.store = new RewriteStore(shell.store.folder(), 1 << 20, 8 << 20);
    shell.write("a", "x".repeat(2 << 20));
    Outcome run = shell.run(IN_PLACE, "undefined", ".");
    assertThat(run.status()).isZero();
    assertThat(run.err().lines())
        .containsExactly(
            "a: this cannot be undone: it is too large to keep (over 1 MB)",
            "a: emptied, because the script returned nothing. No copy was kept",
            "b: emptied, because the script returned nothing. jted --undo restores it");
    assertThat(shell.undo())
        .isEqualTo(new Outcome(1, "", "a: skipped: it was too large to keep\n"));
    assertThat(both()).isEqualTo("b\n");
  }

  @Test
  void theCapDropsOtherFoldersRunsAndThenRefusesFiles() throws IOException {
    shell.store = new RewriteStore(shell.store.folder(), 1 << 20, 1 << 20);
    var other = new Shell(Files.createDirectory(scratch.resolve("other")));
    other.store = shell.store;
    String large = "x".repeat(600_000);
    other.write("c", large);
    other.run(IN_PLACE, "null", ".");
    shell.write("a", large);
    shell.write("b", large);
    assertThat(shell.run(IN_PLACE, "null", ".").err())
        .isEqualTo("b: this cannot be undone: it is too large to keep (a run keeps 1 MB in all)\n");
    assertThat(other.undo().err()).contains("nothing to undo");
    shell.undo();
    assertThat(both()).isEqualTo(large);
  }

  @Test
  void aStoreThatCannotBeWrittenIsSaidAndStopsNothing() throws IOException {
    Files.createFile(shell.store.folder());
    Outcome run = shell.run(IN_PLACE, "undefined", "a");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("this cannot be undone", "emptied").doesNotContain("--undo");
  }
}
