package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The step of the build that lists the bundled libraries' licences. */
class NoticesTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  /** Runs it on the libraries of this build, as a sed script has changed their names. */
  private Result write(String change) {
    return box.runShell(
        """
        "$1/bin/java" -XX:TieredStopAtLevel=1 "$2/WriteNotices.java" "$2" "$3" "$PWD/NOTICES.txt" \\
          "$(cd "$4" && ls *.jar | sed "$5" | paste -sd: -)"
        """,
        Packaged.JDK,
        Packaged.ROOT.resolve("editor/src/notices"),
        Packaged.ROOT.resolve(
            "highlight/src/main/resources/dev/jted/highlight/textmate/grammars.txt"),
        Packaged.HOME.resolve("lib"),
        change);
  }

  @Test
  void theNoticesHaveTheTextsAndSayWhereTheSourceIs() {
    write("").succeeded();
    assertThat(box.read("NOTICES.txt"))
        .contains("GNU LESSER GENERAL PUBLIC LICENSE", "github.com/mabe02/lanterna")
        .contains("Mozilla Public License Version 2.0", "github.com/hashicorp/syntax");
  }

  @Test
  void anUnknownLibraryOrVersionFailsTheBuild() {
    Result result = write("s/^gson.*/mystery-1.0.jar/; s/^re2j.*/re2j-99.jar/");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains("mystery-1.0.jar has no known licence", "re2j-99.jar has no known licence")
        .containsPattern("gson.* is listed but not bundled");
    assertThat(box.path("NOTICES.txt")).doesNotExist();
  }
}
