package dev.jted.workspace.settings;

import static dev.jted.search.Samples.pick;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jted.search.Samples;
import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditorConfigTest {
  private static final String[] PIECES =
      """
      a b c .c .txt * * ** ? / / /**/ **/ /** [ab] [!a] [a-c] [^b] [a\\]] [a/b] {a,b} {a,} {,.c}
      {a,{b,c}} {a/b,c} {*.c,*.txt} {**/a,b} {a} {} {a\\,b,c} {[ab],c} \\* \\{ , - + ( $ # ; A
      """
          .split("\\s+", 0);
  private static final String[] NAMES =
      "a a b b c ab a.c b.txt .c {a} {} a,b * - + ( $ # ; A ] [a b]".split(" ", 0);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          **/*.txt      | a.txt     | true
          **/*.txt      | d/e/a.txt | true
          d/*.txt       | e/d/a.txt | false
          /a.txt        | d/a.txt   | false
          d/**/a        | d/a       | true
          {3..120}      | 15        | true
          {3..120}      | 121       | false
          {3..120}      | 060       | false
          f{-2..9}.c    | f0.c      | true
          f{-2..9}.c    | f-2.c     | true
          {a,{1..3}}    | 2         | true
          {a,b          | {a,b      | true
          a}            | a}        | true
          [a            | [a        | true
          ?.c           | 🍕.c      | true
          [é-ü].c       | ö.c       | true
          """)
  void aSectionCoversAPath(String section, String path, boolean expected) {
    assertThat(SectionGlob.matches(section, path)).isEqualTo(expected);
  }

  @Test
  void noPatternTakesLongOrThrows() {
    assertThat(SectionGlob.matches("{*a,**}".repeat(500) + "b", "a".repeat(200))).isFalse();
    assertThat(SectionGlob.matches("{,".repeat(1300) + "a" + "}".repeat(1300), "a")).isTrue();
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String section = Samples.join(random, 9, "[]{},!-\\*/a1.".split("", 0));
      assertThat(SectionGlob.matches(section + "x", "a1")).as(section).isFalse();
    }
  }

  /** One character stands for a byte. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ï»¿[*]\nindent_size = 3\n",
        "# café\n[*]\nindent_size = 3 ; déjà\n",
        "[*]\r\n  Indent_Size=3  \r\n",
        "[*] # all\nindent_size: 3",
        "[*]\nindent_size = 2\n[*.c]\nindent_size = 3\n[*.h]\nindent_size = 4\n",
        "[*]\nnonsense\nindent_size = 3\n[*.c\nindent_size = 4\n"
      })
  void aFileIsReadInAnyForm(String content) throws IOException {
    Files.writeString(folder.resolve(".editorconfig"), content, ISO_8859_1);
    assertThat(EditorConfig.of(folder.resolve("a.c")).width("tab_width")).contains(3);
  }

  @Test
  void sectionsAgreeWithTheReferenceCore() throws Exception {
    var random = new Random(2);
    var content = new StringBuilder("root = true\n");
    for (int i = 0; i < 400; i++) {
      String section = pick(random, PIECES) + Samples.join(random, 3, PIECES);
      content.append("[%s]\nk%d = %s\n".formatted(section, i, section.replaceAll("^[#;]", "_")));
    }
    Samples.write(folder, ".editorconfig", content.toString());
    var files = new ArrayList<Path>();
    for (int i = 0; i < 100; i++) {
      String folders = Samples.join(random, 2, "a/", "b/", "c/", "[a/");
      files.add(folder.resolve(folders + pick(random, NAMES) + Samples.join(random, 1, NAMES)));
    }
    assertAgrees(files);
  }

  @Test
  void nestedFilesAgreeWithTheReferenceCore() throws Exception {
    String[] lines =
        """
        [*]|[*]|[*.c]|[a/*]|[ * ]|[*] ; x|[*]x||# [*]|; a=b|root=true|ROOT = True|root = false|\
        indent_style = Tab|indent_style=space|indent_size = tab|indent_size : 2|\tindent_size=unset|\
        tab_width = 8 # wide|tab_width=3#x|charset =|end_of_line = CRLF|a b = c = d"""
            .split("\\|", -1);
    var random = new Random(3);
    Samples.write(folder, ".editorconfig", "root = true\n[*]\ncharset = latin1");
    var files = new ArrayList<Path>();
    for (int i = 0; i < 200; i++) {
      Path top = folder.resolve("odd{[*" + i);
      for (String place : List.of(".editorconfig", "a/.editorconfig")) {
        var content = new StringBuilder(pick(random, "", "\uFEFF"));
        for (int count = random.nextInt(9); count > 0; count--) {
          content.append(pick(random, lines)).append(pick(random, "\n", "\r\n", " \n"));
        }
        Samples.write(top, place, content.toString());
      }
      files.add(top.resolve("a/b.c"));
    }
    assertAgrees(files);
  }

  private void assertAgrees(List<Path> files) throws Exception {
    var environment = new Environment(folder, System.getenv());
    assumeTrue(Subprocess.locate(environment, "editorconfig").isPresent());
    var command = new ArrayList<>(List.of("editorconfig"));
    files.forEach(file -> command.add(file.toString()));
    byte[] output = new ProcessBuilder(command).start().getInputStream().readAllBytes();
    var answers = new ArrayList<Map<String, String>>();
    for (String line : new String(output, UTF_8).toLowerCase(Locale.ROOT).lines().toList()) {
      if (line.startsWith("[")) {
        answers.add(new HashMap<>());
      } else {
        String[] pair = line.split("=", 2);
        answers.getLast().put(pair[0], pair[1]);
      }
    }
    assertThat(answers).hasSameSizeAs(files);
    for (int i = 0; i < files.size(); i++) {
      assertThat(EditorConfig.of(files.get(i)).properties())
          .as("%s", files.get(i))
          .isEqualTo(answers.get(i));
    }
  }
}
