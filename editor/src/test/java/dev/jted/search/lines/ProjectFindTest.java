package dev.jted.search.lines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.TextFiles;
import dev.jted.highlight.Languages;
import dev.jted.project.Glob;
import dev.jted.search.exact.Finder;
import dev.jted.text.Text;
import dev.jted.workspace.Searches;
import dev.jted.workspace.locations.Location;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFindTest {
  private static final List<String> PIECES =
      List.of(
          "foo",
          "Foo",
          "barbazqux",
          "k",
          "s",
          "\u212a",
          "\u017f",
          "é",
          "e\u0301",
          "日",
          " ",
          " ",
          "_",
          ".",
          "\n",
          "\n",
          "\r\n",
          "\t",
          "1",
          "{");
  private static final List<String> OPERATORS =
      List.of(
          "*", "+", "?", "{0,2}", "|", "(", ")", "(?i)", "(?s)", "[a-f]", "[^o]", "[]f]", "\\b",
          "\\w", "\\s", "\\n", "\\.", "^", "$", "\\A", "\\z", "\\x66", "\\pL");

  @TempDir Path root;

  private List<String> inProject(Finder finder, String glob, BufferSnapshot... unsaved) {
    var found = new ConcurrentLinkedQueue<String>();
    Searches.exactly(
            finder,
            (file, text, line, match) ->
                found.add(describe(file, Location.quoting(text, match).below(line))))
        .run(root, Glob.parse(glob), List.of(unsaved));
    return found.stream().sorted().toList();
  }

  private List<String> inBuffers(Finder finder, Map<Path, Text> texts) {
    var found = new ArrayList<String>();
    texts.forEach(
        (file, text) ->
            finder.forEach(
                text,
                0,
                text.length(),
                match -> found.add(describe(file, Location.quoting(text, match.range())))));
    return found.stream().sorted().toList();
  }

  private String describe(Path file, Location location) {
    return root.relativize(file) + ":" + location.start() + "-" + location.end();
  }

  private static Finder literal(String sought) {
    return Finder.compile(sought, false, false, false);
  }

  private static String some(Random random, int count, boolean withOperators) {
    var out = new StringBuilder();
    for (int i = 0; i < count; i++) {
      List<String> from = withOperators && random.nextInt(5) < 2 ? OPERATORS : PIECES;
      out.append(from.get(random.nextInt(from.size())));
    }
    return out.toString();
  }

  @Test
  void itFindsWhatTheFindBarFindsInEachFile() throws IOException {
    var random = new Random(1);
    var texts = new HashMap<Path, Text>();
    for (int i = 0; i < 8; i++) {
      String content = "plain ".repeat(i % 2 * 50) + some(random, i * i * 8, false);
      var charset = i == 5 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
      Path file = Files.writeString(root.resolve(i + ".txt"), content, charset);
      texts.put(file, TextFiles.read(file).text());
    }
    int withMatches = 0;
    for (int i = 0; i < Integer.getInteger("find.patterns", 600); i++) {
      boolean regex = i % 3 > 0;
      String pattern = some(random, 1 + random.nextInt(regex ? 5 : 3), regex);
      Finder finder;
      try {
        finder = Finder.compile(pattern, regex, random.nextBoolean(), random.nextInt(4) == 0);
      } catch (IllegalArgumentException invalid) {
        continue;
      }
      List<String> expected = inBuffers(finder, texts);
      assertThat(inProject(finder, "")).as("%s, regex %s", pattern, regex).isEqualTo(expected);
      withMatches += expected.isEmpty() ? 0 : 1;
    }
    assertThat(withMatches).isGreaterThan(150);
  }

  @Test
  void encodingsAreDecodedAndBinaryFilesLeftOut() throws IOException {
    Files.writeString(root.resolve("latin"), "un café très léger\n", StandardCharsets.ISO_8859_1);
    Files.writeString(root.resolve("mac"), "one\rcafé\r");
    Files.writeString(root.resolve("binary"), "\0\0\1café\0\0\0\2");
    assertThat(inProject(literal("café"), "")).containsExactly("latin:1:4-1:8", "mac:2:1-2:5");
  }

  @Test
  void anUnsavedBufferStandsInForItsFileAndAGlobChooses() throws IOException {
    Path edited = Files.writeString(root.resolve("a.c"), "x\n");
    Files.writeString(root.resolve("b.h"), "x\n");
    assertThat(
            inProject(
                literal("x"),
                "*.c",
                new BufferSnapshot("a.c", edited, Text.of("\n x"), Languages.PLAIN)))
        .containsExactly("a.c:2:2-2:3");
  }

  @Test
  void matchesLieBeyondBlocksAndBeyondTheLongestLineOfOne() throws IOException {
    String far = "-".repeat(BlockReader.MAX_LINE + 5);
    Files.writeString(root.resolve("long"), "needle\n" + far + "needle\nneedle");
    Files.writeString(root.resolve("many"), "-------\n".repeat(200_000) + "needle\n");
    assertThat(inProject(literal("needle"), ""))
        .containsExactly(
            "long:1:1-1:7", "long:2:8388614-2:8388620", "long:3:1-3:7", "many:200001:1-200001:7");
  }
}
