package dev.jted.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.git.Repository;
import dev.jted.project.GitSandbox;
import dev.jted.search.Samples;
import dev.jted.system.Environment;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What "Revert the change" puts in, and why it refuses, on real repositories. */
class GitCommandsTest {
  private final GitSandbox box = new GitSandbox();
  private final Rig rig = new Rig(box.environment());
  private final Path file = Samples.write(box.repo, "sub/a[1].txt", "one\ntwo\n");

  GitCommandsTest() throws Exception {}

  @AfterEach
  void close() throws Exception {
    rig.close();
    box.close();
  }

  @ParameterizedTest
  @CsvSource({
    "repo/.gitattributes, *.txt filter=b64, the filter b64",
    "repo/sub/.gitattributes, * filter=b64, the filter b64",
    "repo/.git/info/attributes, sub/* filter=b64, the filter b64",
    ".config/git/attributes, *.txt filter=b64, the filter b64",
    "repo/.gitattributes, '[attr]secret filter=b64\n*.txt secret', the filter b64",
    "repo/.gitattributes, *.txt ident, ident",
    "repo/.gitattributes, *.txt working-tree-encoding=nonesuch, nonesuch"
  })
  void aFileThatGitStoresInAnotherFormIsRefusedEvenIfThatCameAfterOpening(
      String place, String attributes, String reason) throws Exception {
    git("add .");
    rig.workspace.open(file);
    assertThat(rig.run("git.next-change").notice()).isEqualTo("This file has no changes.");
    Samples.write(box.home, place, attributes);
    assertThat(rig.type("x").run("git.revert-change").notice()).contains(reason);
    assertThat(rig.text()).isEqualTo("xone\ntwo\n");
  }

  @Test
  void aFilterCountsWhileItsLineIsStagedAndNoProgramOfTheRepositoryRuns() throws Exception {
    Path attributes = Samples.write(box.repo, ".gitattributes", "*.txt filter=b64");
    git("config filter.b64.clean base64");
    git("add .");
    Path spy = Samples.write(box.home, "spy", "#!/bin/sh\n: > \"$0.ran\"\n");
    Files.setPosixFilePermissions(spy, PosixFilePermissions.fromString("rwx------"));
    for (String key :
        "filter.b64.clean filter.b64.smudge core.fsmonitor core.pager".split(" ", -1)) {
      git("config " + key + " " + spy);
    }
    assertThat(revertAll()).contains("the filter b64");
    Files.writeString(attributes, "");
    assertThat(revertAll()).contains("the filter b64");
    assertThat(box.home.resolve("spy.ran")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16LE, '\uFEFFé\r\ntwo\r\n', ''",
    "UTF-16BE, '\uFEFFé\ntwo\n', text=auto eol=crlf",
    "UTF-16LE, '\uFEFFé\r\ntwo\r\n', text eol=crlf working-tree-encoding=UTF-16",
    "UTF-16LE, '\uFEFFé\ntwo\n', working-tree-encoding=UTF-16LE-BOM",
    "ISO-8859-1, 'café\ntwo\n', working-tree-encoding=latin-1",
    "Shift_JIS, 'こんにちは\ntwo\n', working-tree-encoding=SHIFT-JIS",
    "UTF-8, 'one\rtwo\r', text eol=crlf",
    "UTF-8, '\uFEFFone\r\ntwo\r\n', text eol=crlf",
    "UTF-8, 'one\r\ntwo\r\n', text=auto",
    "UTF-8, 'one\ntwo\n', eol=crlf",
    "UTF-8, 'one\ntwo\r\nthree\r\n', ''"
  })
  void revertingGivesTheFileBackByteForByte(String charset, String text, String attributes)
      throws Exception {
    byte[] bytes = text.getBytes(Charset.forName(charset));
    Samples.write(box.repo, ".gitattributes", "*.txt " + attributes);
    Files.write(file, bytes);
    git("add .");
    assertThat(revertAll()).isEqualTo("This file has no changes.");
    rig.press("Ctrl+Home", "Shift+Down", "Delete").run("git.revert-change").press("Ctrl+S");
    assertThat(rig.notice()).startsWith("Saved");
    assertThat(file).hasBinaryContent(bytes);
  }

  /** One character stands for a byte. */
  @ParameterizedTest
  @CsvSource({
    "'one\ntwo\n', 'one\r\ntwo\r\n'",
    "'one\ntwo\n', 'one\rtwo\r'",
    "'one\rtwo\r', 'one\ntwo\n'",
    "'café\n', 'cafÃ©\n'",
    "'cafÃ©\n', 'café\n'",
    "'one\n', 'ï»¿one\n'",
    "'one\n', 'ï»¿'",
    "'ï»¿one\n', 'one\n'"
  })
  void aFileRewrittenInAnotherFormatRevertsToTheStagedBytes(String staged, String working)
      throws Exception {
    Files.writeString(file, staged, ISO_8859_1);
    git("add .");
    Files.writeString(file, working, ISO_8859_1);
    revertAll();
    rig.press("Ctrl+S");
    assertThat(file).hasBinaryContent(staged.getBytes(ISO_8859_1));
  }

  @Test
  void aFileRewrittenAsUtf16IsRefused() throws Exception {
    git("add .");
    Files.writeString(file, "one\n", Charset.forName("UTF-16"));
    assertThat(revertAll()).isEqualTo("Git has this file as UTF-8, but it is open as UTF-16BE.");
  }

  @ParameterizedTest
  @CsvSource({
    "rm -q --cached -r sub, does not track",
    "update-index --assume-unchanged sub/a[1].txt, assume-unchanged",
    "update-index --skip-worktree sub/a[1].txt, skip-worktree",
    "'update-index --cacheinfo 120000,HASH,sub/a[1].txt', symbolic link",
    "'update-index --cacheinfo 160000,HASH,sub/a[1].txt', submodule",
    "config core.repositoryformatversion 9, 'Git failed: '"
  })
  void theRealCauseIsGiven(String arguments, String cause) throws Exception {
    git("add .");
    git(arguments.replace("HASH", git("hash-object sub/a[1].txt").strip()));
    assertThat(revertAll()).contains(cause);
  }

  @Test
  void aMergeConflictIsNamed() throws Exception {
    var trees = new StringBuilder();
    for (String version : "base ours theirs".split(" ", -1)) {
      Files.writeString(file, version);
      git("add .");
      trees.append(' ').append(git("write-tree").strip());
    }
    git("read-tree --empty");
    git("read-tree -i -m" + trees);
    assertThat(revertAll()).contains("merge conflict");
  }

  @Test
  void aRepositoryOfAnotherUserIsNamed() throws Exception {
    git("add .");
    var variables = new HashMap<>(box.environment().variables());
    variables.put("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1");
    try (var other = new Rig(new Environment(box.repo, variables))) {
      other.workspace.open(file);
      assertThat(other.run("git.next-change").notice()).contains("another user owns it");
    }
  }

  @Test
  void aFileThatIsOnlyMeantToBeAddedIsAllNew() throws Exception {
    git("add --intent-to-add .");
    revertAll();
    assertThat(rig.text()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"ref: refs/heads/.invalid, ''", "ref: refs/other/x, ''", "ref: refs/heads/a/b, a/b"})
  void theBranchIsRealOrNothing(String head, String branch) throws Exception {
    Samples.write(box.repo, ".git/HEAD", head + "\n");
    assertThat(Repository.of(file).orElseThrow().branch()).isEqualTo(branch);
  }

  private String git(String arguments) throws Exception {
    return box.git(box.repo, arguments);
  }

  private String revertAll() {
    rig.workspace.open(file);
    return rig.press("Ctrl+A").run("git.revert-change").notice();
  }
}
