package dev.jted.uitests;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Ctrl+O and Alt+O: places after a name, accents, and long paths. */
class OpeningByNameTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void aNameMayEndInAPlace() {
    box.write("e.c", "one\ntwo\nthree\nfour\n").write("at:12", "noon\n");
    Terminal jted = box.edit().press("Ctrl+O").type("e.c:4\n").await("Ln 4, Col 1");
    jted.press("Alt+O").type("e.c:2:3\n").await("Ln 2, Col 3");
    jted.press("Ctrl+O").type("at:12\n").await("noon", "Ln 1, Col 1");
  }

  @Test
  void plainLettersFindAccentedNamesAndLines() {
    box.write("résumé/cv.txt", "Danço\n").write("other.txt", "danco\n");
    Terminal jted = box.edit().press("Ctrl+P").type("danco").await("2 hits");
    jted.type(" in:resume").await("1 hit ", "cv.txt:1: Danço").press("Escape");
    jted.awaitGone("Search project")
        .press("Ctrl+O")
        .type("resume")
        .await("1 of 2", "résumé/cv.txt");
  }

  @Test
  void aLongPathLosesItsFoldersAndNotItsName() {
    box.write("a-long-folder/".repeat(8) + "the-name.txt", "x\n");
    box.edit().press("Ctrl+O").await("…", "a-long-folder/the-name.txt");
  }
}
