package dev.jted.ui.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.search.mentions.Mention;
import dev.jted.search.mentions.MentionReader;
import dev.jted.search.mentions.NamedFiles;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fixtures are what the tools printed, with the project's folder replaced by a mark. */
class ToolOutputTest {
  private static final String FILES =
      """
      sub dir/my head.h, sub dir/Makefile, sub dir/my app.ts, sub dir/main.rs, sub dir/my tool.py
      sub dir/test_sum.py, sub dir/my tool.js, sub dir/my tool.mjs, src/main/java/demo/App.java
      pkg/sum_test.go, my main.go, main.c, sub dir/my run.sh, sub dir/my tool.pl, sub dir/Main.hs
      out/x/main.c, out/x/made.c, sub dir/main.c
      """;

  @TempDir Path scratch;

  private List<Mention> read(String output) throws IOException {
    return read("make", output);
  }

  private List<Mention> read(String command, String output) throws IOException {
    Path root = scratch.resolve("my app");
    for (String name : FILES.strip().split(", |\n", -1)) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), "int broken = 1 / 0;\n");
    }
    Files.writeString(root.resolve("sub dir/my main.c"), "#include\nint main\n\treturn missing;\n");
    var found = new ArrayList<Mention>();
    var reader = new MentionReader(NamedFiles.ofCommand(root, command), found::add);
    var decoder = new OutputDecoder(new AnsiStyles(Style.NONE), line -> reader.read(line.text()));
    String address = root.toUri().getRawPath().replaceFirst("/$", "");
    byte[] bytes = Utf8.encode(output.replace("{ROOT}", root.toString()).replace("{URL}", address));
    decoder.accept(bytes, bytes.length);
    decoder.finish();
    reader.flush();
    return found;
  }

  private String places(List<Mention> found) {
    return found.stream()
        .map(each -> scratch.resolve("my app").relativize(each.file()) + ":" + each.place())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gcc         | sub dir/my head.h:1:16, sub dir/my head.h:1:14, sub dir/my main.c:3:9 | warning: division
          gcc-colour  | sub dir/my head.h:1:16, sub dir/my head.h:1:14, sub dir/my main.c:3:9 | warning: division
          make        | sub dir/my head.h:1:16, sub dir/my head.h:1:14, sub dir/my main.c:3:9 | warning: division
          clang       | sub dir/my head.h:1:16, sub dir/my main.c:3:9 | warning: division
          javac       | src/main/java/demo/App.java:4:1   | error: incompatible types
          maven       | src/main/java/demo/App.java:4:14  | incompatible types
          tsc         | sub dir/my app.ts:2:7             | error TS2322
          tsc-pretty  | sub dir/my app.ts:2:7             | error TS2322
          rustc       | sub dir/main.rs:2:21              | error[E0308]: mismatched types
          go          | my main.go:4:2                    | undefined: missing
          go-test     | pkg/sum_test.go:6:1               | wrong sum
          python      | sub dir/my tool.py:4:1, sub dir/my tool.py:2:1 | in <module>
          pytest      | sub dir/test_sum.py:2:1           | AssertionError
          node        | sub dir/my tool.js:2:1, sub dir/my tool.js:2:9, sub dir/my tool.js:4:1 | at Object
          node-module | sub dir/my tool.mjs:2:1, sub dir/my tool.mjs:2:9, sub dir/my tool.mjs:4:1 | at fail
          grep        | sub dir/my main.c:3:1, my main.go:4:1 | return missing;
          bash        | sub dir/my run.sh:3:1             | missing: command not found
          dash        | sub dir/my run.sh:3:1             | missing: not found
          perl        | sub dir/my tool.pl:2:1, sub dir/my tool.pl:3:1, sub dir/my tool.pl:4:1 | Died at
          ghc         | sub dir/Main.hs:3:5, sub dir/Main.hs:6:5 | error
          eslint      | sub dir/my tool.js:1:5, sub dir/my tool.js:2:1, sub dir/my tool.mjs:10:3 | error 'gone' is
          ninja       | sub dir/my main.c:3:9             | error: ‘missing’ undeclared
          """)
  void eachToolsPlacesAreFound(String tool, String places, String message) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(tool + ".txt")) {
      List<Mention> found = read(Utf8.decode(Objects.requireNonNull(in).readAllBytes()));
      assertThat(places(found)).isEqualTo(places);
      assertThat(found).anyMatch(mention -> mention.message().startsWith(message));
    }
  }

  @Test
  void whatLeadsToNoFileIsNoPlace() throws IOException {
    assertThat(
            read("at 12:30:45 on http://example.invalid:80/a\nsub dir:3\ngone.c:1:2: error\n:1\n"))
        .isEmpty();
  }

  @Test
  void aPlaceMayBePartOfASentence() throws IOException {
    assertThat(places(read("Parse error: a in main.c on line 2\nIn main.c line 3:\n")))
        .isEqualTo("main.c:2:1, main.c:3:1");
  }

  @Test
  void whatIsNoValidPathIsNoPlace() throws IOException {
    for (String name : List.of("a\0b.c", "../\0.c", "<a>*?\":.c", "file:///%", "x".repeat(999))) {
      String output =
          "%1$s:1: a\n%1$s\n  1:2  b\nat %1$s line 3.\nmake: Entering directory '%1$s'"
              .formatted(name);
      var found = new ArrayList<Mention>();
      var reader = new MentionReader(NamedFiles.ofCommand(scratch, "cd " + name), found::add);
      output.lines().forEach(reader::read);
      reader.flush();
      assertThat(found).isEmpty();
    }
  }

  @Test
  void aRowBelongsOnlyToTheHeadingStraightAboveIt() throws IOException {
    assertThat(places(read("main.c\n  1:2  a\n\n  3:4  b\ntimes\n  12:30  c\n")))
        .isEqualTo("main.c:1:2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cd 'sub dir' && make   | main.c:1: a                         | sub dir/main.c:1:1
          make -s -Cout/x        | main.c:1: a                         | out/x/main.c:1:1
          cd out; ninja -C x     | made.c:1: a                         | out/x/made.c:1:1
          cmake --build "out/x"  | main.c:1: a                         | out/x/main.c:1:1
          ./build.sh             | ../../main.c:1: a                   | main.c:1:1
          ./build.sh             | ../demo/App.java:1: a               | src/main/java/demo/App.java:1:1
          grep -C 2 -r a out     | main.c:1: a                         | main.c:1:1
          """)
  void aNameIsSoughtWhereTheCommandWorks(String command, String output, String place)
      throws IOException {
    assertThat(places(read(command, output))).isEqualTo(place);
  }

  @Test
  void aFolderThatMakeHasLeftNoLongerCounts() throws IOException {
    String output =
        """
        make[1]: Entering directory '{ROOT}/sub dir'
        main.c:1: a
        make[1]: Leaving directory '{ROOT}/sub dir'
        main.c:2: b
        """;
    assertThat(places(read(output))).isEqualTo("sub dir/main.c:1:1, main.c:2:1");
  }
}
