package dev.jted.uitests;

import static dev.jted.uitests.Steps.numbered;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Ctrl+P and {@code --search}: fuzzy search of the lines of a project. */
class ProjectSearchTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeProject() {
    box.write("outside.txt", "needle outside\n")
        .write("repo/.git/HEAD", "ref: refs/heads/main\n")
        .write("repo/.git/description", "needle in git\n")
        .write("repo/.gitignore", "*.log\n!kept.log\n")
        .write("repo/.hidden", "needle hidden\n")
        .write("repo/dropped.log", "needle ignored\n")
        .write("repo/kept.log", "n e e d l e\n")
        .write("repo/data.bin", "needle\0\0\0\1\2\3\n")
        .write("repo/lib/b.txt", "before\n  a needle\nafter\n")
        .write("repo/src/a.txt", "start\n");
  }

  @Test
  void theRepositoryOfTheCurrentFileIsSearchedAsGitListsIt() {
    Terminal jted = box.edit("repo/src/a.txt").press("Ctrl+P").type("needle");
    jted.await("Search project repo", "3 hits", ".hidden:1:", "lib/b.txt:2:", "kept.log:1:");
    jted.type(" 'a")
        .await("1 hit ", "before", "after")
        .press("Enter")
        .await("repo/lib/b.txt", "Ln 2, Col 3");
  }

  @Test
  void anUnsavedBufferStandsInForItsFile() {
    Terminal jted =
        box.edit("repo/lib/b.txt")
            .press("Ctrl+A")
            .type("fresh needle")
            .press("Ctrl+P")
            .type("needle");
    jted.await("3 hits", "lib/b.txt:1: fresh needle").awaitGone("b.txt:2:");
  }

  @Test
  void theCommandLinePrintsTheRankingOfThePicker() {
    List<String> hits = box.run("--search", "needle", "repo").succeeded().lines().toList();
    assertThat(hits)
        .containsExactlyInAnyOrder(
            ".hidden:1:1:needle hidden", "lib/b.txt:2:5:  a needle", "kept.log:1:1:n e e d l e")
        .endsWith("kept.log:1:1:n e e d l e");
    List<String> names = hits.stream().map(hit -> hit.substring(0, hit.indexOf(':') + 1)).toList();
    box.edit("repo/src/a.txt")
        .press("Ctrl+P")
        .type("needle")
        .awaitThat(
            screen ->
                assertThat(screen.text())
                    .contains("> needle", "3 hits")
                    .containsSubsequence(names));
  }

  @Test
  void theBestHitComesFromTheWholeTreeAndNoHitIsAFailure() {
    for (int i = 0; i < 100; i++) {
      box.write("repo/a/" + i + ".txt", numbered("tall art gets lost %d", 20));
    }
    box.write("repo/z/z.txt", "target\n");
    assertThat(box.run("--search", "target", "--limit", "1", "repo").succeeded())
        .isEqualTo("z/z.txt:1:1:target\n");
    assertThat(box.run("--search", "qqq", "repo"))
        .extracting(Result::status, Result::out)
        .containsExactly(1, "");
  }

  @Test
  void theShellIsToldOfNearMatchesBesideTheHits() {
    Result result = box.run("--search", "nedele", "--limit", "1", "repo");
    assertThat(result.out()).isEqualTo(".hidden:1:1:needle hidden\n");
    assertThat(result.err()).contains("near matches");
  }

  @Test
  void aTextIsFoundHoweverItWasSaved() {
    String text = "le café où nous étions déjà\n";
    box.write("repo/1252.txt", text.getBytes(ISO_8859_1))
        .write("repo/16.txt", ("\uFEFF" + text).getBytes(UTF_16LE))
        .write("repo/8.txt", text);
    assertThat(box.run("--search", "café", "repo").succeeded())
        .hasLineCount(3)
        .contains("1252.txt:1:4:" + text, "16.txt:1:4:" + text, "8.txt:1:4:" + text);
  }
}
