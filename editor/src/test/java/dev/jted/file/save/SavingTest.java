package dev.jted.file.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jted.failure.Failures;
import dev.jted.file.ChildJvm;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.Disk;
import dev.jted.file.encoding.Format;
import dev.jted.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest {
  @TempDir Path folder;
  @TempDir Path backups;
  private Path file;

  @BeforeEach
  void createFile() throws IOException {
    file = Files.writeString(folder.resolve("a"), "the old text");
  }

  @Test
  void aReaderOfTheOldFileNeverSeesTheNewOne() throws IOException {
    try (InputStream reader = Files.newInputStream(file)) {
      save(file);
      assertThat(reader).hasContent("the old text");
    }
    assertThat(file).hasContent("new");
    assertThat(Disk.list(folder, "", "")).containsExactly(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"new/folders/a", "with space", "né:1", "-rf", "new\nline"})
  void anyNameCanBeSavedAndRead(String name) throws IOException {
    save(folder.resolve(name));
    assertThat(TextFiles.read(folder.resolve(name)).text()).hasToString("new");
  }

  @Test
  void aNameOfTheGreatestLengthLeavesRoomForTheScratchFile() throws IOException {
    Path longest = Files.createFile(folder.resolve("n".repeat(255)));
    save(longest);
    assertThat(longest).hasContent("new");
  }

  @Test
  void aSymbolicLinkStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a"));
    save(link);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
  }

  @Test
  void hardLinksStayOneFileAndTheContentMayReadIt() throws IOException {
    Path link = Files.createLink(folder.resolve("link"), file);
    new SafeSave(backups).write(file, out -> out.write(Files.readAllBytes(file), 4, 3));
    assertThat(link).hasContent("old");
    assertThat(backups).isEmptyDirectory();
  }

  @Test
  void modeAndOwnerSurvive() throws Exception {
    String before =
        ChildJvm.shell(folder, "chown 12:34 a 2>&-; chmod 4751 a; stat -c '%a %u %g' a");
    save(file);
    assertThat(ChildJvm.shell(folder, "stat -c '%a %u %g' a")).isEqualTo(before).startsWith("4751");
  }

  @Test
  void extendedAttributesAndAclsSurviveTheRename() throws Exception {
    String acl =
        "0x0200000001000600ffffffff020004003930000004000400ffffffff10000400ffffffff20000000ffffffff";
    String setUp = "setfattr -n user.note -v kept a && setfattr -n system.posix_acl_access -v ";
    assumeTrue(ChildJvm.shell(folder, setUp + acl + " a").isEmpty(), "needs setfattr and ACLs");
    String before = ChildJvm.shell(folder, "getfattr -d -m - a");
    Object inode = Files.getAttribute(file, "unix:ino");
    save(file);
    assertThat(Files.getAttribute(file, "unix:ino")).isNotEqualTo(inode);
    assertThat(ChildJvm.shell(folder, "getfattr -d -m - a"))
        .isEqualTo(before)
        .contains("posix_acl");
  }

  @Test
  void someoneElsesFileStaysTheirs() throws Exception {
    assumeTrue(ChildJvm.isRoot(), "only root can give a file away");
    String script =
        "chown 12:34 a; chmod 666 a; " + ChildJvm.unprivileged() + "\"$@\"; stat -c '%u %g %s' a";
    assertThat(ChildJvm.run(folder, script, "save", "a", "5")).isEqualTo("done\n12 34 5");
  }

  @Test
  void aFileInAFolderThatIsNotWritableIsSaved() throws Exception {
    String script =
        "mkdir shut; mv a shut; chmod 555 shut; "
            + ChildJvm.unprivileged()
            + "\"$@\"; chmod 755 shut";
    assertThat(ChildJvm.run(folder, script, "save", "shut/a", "5")).isEqualTo("done");
    assertThat(folder.resolve("shut/a")).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource({"chmod 444 a,it has no write permission", "rm a; mkfifo a,it is a FIFO"})
  void whatIsNotAWritableFileIsNotReplaced(String setUp, String cause) throws Exception {
    ChildJvm.shell(folder, setUp);
    assertThat(Failures.cause(catchThrowable(() -> save(file)))).isEqualTo(cause);
  }

  @Test
  void stateFilesAndTheirFoldersArePrivate() throws Exception {
    SafeSave.replace(folder.resolve("state/recent"), "one".getBytes(UTF_8));
    SafeSave.replace(folder.resolve("state/recent"), "two".getBytes(UTF_8));
    assertThat(
            ChildJvm.shell(folder, "stat -c %a state state/recent; cat state/recent; ls -A state"))
        .isEqualTo("700\n600\ntworecent");
  }

  private void save(Path path) throws IOException {
    new SafeSave(backups).write(path, Text.of("new"), Format.DEFAULT);
  }
}
