package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.project.GitSandbox;
import dev.jted.search.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Conflicts, blame, status and comparing, on real repositories. */
class GitWorkTest {
  private static final String CONFLICT = "<<<<<<< a\no\n=======\nt\n>>>>>>> b\n";

  private final GitSandbox box = new GitSandbox();
  private final Rig rig = new Rig(box.environment());
  private final Path file = Samples.write(box.repo, "sub/a b.txt", "one\ntwo\nthree\n");

  GitWorkTest() throws Exception {}

  @AfterEach
  void close() throws Exception {
    rig.close();
    box.close();
  }

  @Test
  void conflictsAreVisitedOutsideARepositoryAndEachResolutionIsOneUndoStep() throws Exception {
    String text = "x\n" + CONFLICT + "y\n" + CONFLICT;
    rig.workspace.open(Samples.write(box.home, "merge.txt", text));
    assertThat(rig.press("F7", "F7").notice()).startsWith("Conflict 2 of 2");
    assertThat(rig.run("conflict.take-theirs").text()).isEqualTo("x\n" + CONFLICT + "y\nt\n");
    assertThat(rig.press("Shift+F7").run("conflict.take-both").text()).isEqualTo("x\no\nt\ny\nt\n");
    assertThat(rig.press("Ctrl+Z", "Ctrl+Z").text()).isEqualTo(text);
    assertThat(rig.press("Ctrl+A").run("conflict.take-ours").text()).isEqualTo("x\no\ny\no\n");
  }

  @Test
  void aCommittedExampleOfAConflictDoesNotHideTheChanges() throws Exception {
    Files.writeString(file, CONFLICT + "x\n");
    commit();
    rig.workspace.open(file);
    rig.press("Ctrl+End").type("new").press("Ctrl+Home", "F7");
    assertThat(line()).isEqualTo(6);
    assertThat(rig.press("F7").notice()).startsWith("Conflict 1 of 1");
  }

  @Test
  void blameFollowsUnsavedEditsAndShowsNoControlCodes() throws Exception {
    git("add .");
    rig.workspace.open(file);
    assertThat(rig.run("git.blame").notice()).isEqualTo("This line is not committed yet.");
    Samples.write(box.repo, ".git/config", "[user]\nname = Zoë\033[2J Q\n");
    Path message = Samples.write(box.home, "message", "Say\033]0;x\007 hi\n");
    git("commit -q --date=2020-06-15T12:00:00 -F " + message);
    rig.type("new").press("Enter", "Up");
    assertThat(rig.run("git.blame").notice()).isEqualTo("This line is not committed yet.");
    assertThat(rig.press("Ctrl+End").run("git.blame").notice())
        .isEqualTo(
            git("rev-parse --short=7 HEAD").strip() + " Zoë [2J Q, 2020-06-15: Say ]0;x  hi");
  }

  @Test
  void theBufferIsComparedWithTheIndexTheDiskAndAnotherBuffer() throws Exception {
    commit();
    Files.writeString(file, "ONE\ntwo\nthree\n");
    rig.workspace.open(Samples.write(box.repo, "other.txt", "else\n"));
    rig.workspace.open(file);
    rig.press("Down", "Down").type("3");
    assertThat(rig.run("git.show-change").screen())
        .contains("- three", "+ 3three")
        .doesNotContain("- one");
    assertThat(rig.run("git.compare").screen()).contains("- one", "+ ONE", "+ 3three");
    assertThat(rig.run("compare.saved").screen())
        .contains("  2  2   two", "  3    - three", "     3 + 3three")
        .doesNotContain("+ ONE");
    assertThat(rig.run("compare.buffer").type("other").press("Enter").screen())
        .contains("- else", "+ two");
  }

  @Test
  void theChangedFilesAreListedAtTheirFirstChange() throws Exception {
    Path gone = Samples.write(box.repo, "z-gone", "x");
    commit();
    assertThat(rig.run("git.changed-files").notice()).startsWith("No saved file differs");
    Files.writeString(file, "one\ntwo\n3\n");
    Files.delete(gone);
    Samples.write(box.repo, "to/be/néw", "");
    assertThat(rig.run("git.changed-files").screen())
        .containsSubsequence(
            "sub/a b.txt", "modified", "to/be/n", "untracked", "z-gone", "deleted");
    rig.press("F4");
    assertThat(rig.workspace.buffer().path()).contains(file);
    assertThat(line()).isEqualTo(2);
  }

  @Test
  void noProgramOfTheRepositoryOrItsSubmoduleRunsAndTheIndexIsNotWritten() throws Exception {
    Samples.write(box.repo, ".gitattributes", "*.c filter=a.B\n*.h filter=long\n* diff=d\n");
    Path inner = box.repo.resolve("inner");
    Samples.write(inner, ".gitattributes", "* filter=own\n");
    List<Path> filtered =
        List.of(
            Samples.write(box.repo, "x.c", "1"),
            Samples.write(box.repo, "x.h", "1"),
            Samples.write(inner, "x", "1"));
    for (String step : List.of("init -q", "add .", "commit -qm inner")) {
      box.git(inner, step);
    }
    commit();
    Path spy = Samples.write(box.home, "post-index-change", "#!/bin/sh\n: > \"$0.ran\"\n");
    Files.setPosixFilePermissions(spy, PosixFilePermissions.fromString("rwx------"));
    box.git(inner, "config filter.own.clean " + spy);
    git("config filter.a.B.required true");
    git("config core.hooksPath " + box.home);
    for (String key :
        List.of(
            "filter.a.B.clean",
            "filter.long.process",
            "diff.d.textconv",
            "diff.d.command",
            "diff.external",
            "core.pager",
            "gpg.program",
            "core.fsmonitor")) {
      git("config " + key + " " + spy);
    }
    for (Path each : filtered) {
      Files.writeString(each, "2");
    }
    Files.writeString(file, Files.readString(file));
    byte[] index = Files.readAllBytes(box.repo.resolve(".git/index"));

    assertThat(rig.run("git.changed-files").screen()).contains("x.c", "x.h");
    rig.workspace.open(file);
    assertThat(rig.run("git.blame").notice()).endsWith(": first");
    rig.workspace.open(filtered.getFirst());
    assertThat(rig.run("git.blame").notice()).contains("the filter a.B");
    Files.writeString(box.repo.resolve(".git/config"), "[filter \"x=y\"]\nclean = " + spy + "\n");
    assertThat(rig.run("git.changed-files").notice()).contains("too odd");
    assertThat(box.home.resolve("post-index-change.ran")).doesNotExist();
    assertThat(box.repo.resolve(".git/index")).hasBinaryContent(index);
  }

  @Test
  void theBrowserShowsTheStatusOfFilesAndOfTheFoldersAboveThem() throws Exception {
    commit();
    Files.writeString(file, "changed");
    Samples.write(box.repo, "new.txt", "");
    rig.wiring.browser().show(box.repo);
    rig.until(() -> rig.screen().contains("•"));
    assertThat(rig.press("Space").screen())
        .containsPattern("a b.txt +M")
        .containsPattern("new.txt +\\?");
    commit();
    rig.editor.diskWatch().check();
    rig.until(() -> !rig.screen().contains("•"));
  }

  private int line() {
    return rig.workspace.view().text().lineOf(rig.workspace.view().selection().head());
  }

  private void commit() throws Exception {
    git("add .");
    git("commit -qm first");
  }

  private String git(String arguments) throws Exception {
    return box.git(box.repo, arguments);
  }
}
