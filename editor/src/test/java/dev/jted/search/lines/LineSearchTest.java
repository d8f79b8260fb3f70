package dev.jted.search.lines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.highlight.Languages;
import dev.jted.search.Samples;
import dev.jted.search.fuzzy.ReferenceScorer;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LineSearchTest {

  @Property(seed = "1", tries = 60)
  void keyAfterKeyTheLinesThatMatchAreThoseOfTheReference(@ForAll long seed) {
    var random = new Random(seed);
    var buffers = new ArrayList<BufferSnapshot>();
    for (int i = 0; i < 8; i++) {
      var text = new StringBuilder();
      for (int lines = random.nextInt(25); lines > 0; lines--) {
        text.append(Samples.line(random)).append(Samples.pick(random, "\n", "\n", "\r\n", ""));
        text.append(text.length() - text.lastIndexOf("\n") > 30 ? "\n" : "");
      }
      buffers.add(buffer(text.toString()));
    }
    try (var search = LineSearch.inBuffers(buffers)) {
      for (String query : List.of(Samples.query(random), Samples.query(random))) {
        for (int end = 0; end < query.length(); ) {
          end = query.offsetByCodePoints(end, 1);
          String typed = query.substring(0, end);
          List<Hit> few = search.await(typed, 3);
          List<Hit> all = search.await(typed, 1000);
          assertThat(few).as(typed).isEqualTo(all.subList(0, Math.min(3, all.size())));
          List<List<Integer>> expected = reference(buffers, typed);
          assertThat(all).as(typed).map(LineSearchTest::place).containsAll(expected);
          assertThat(all)
              .as(typed)
              .filteredOn(hit -> !hit.isNear())
              .map(LineSearchTest::place)
              .isSubsetOf(expected);
        }
      }
    }
  }

  @Test
  void anEmptyQueryListsTheFirstLines() {
    assertThat(hits("", 4, "long line\n\nb\n", "c\nd"))
        .map(Hit::text)
        .containsExactly("long line", "", "b", "c");
  }

  @Test
  void aTermLongerThanTheSieveHoldsIsStillMatchedInFull() {
    String text = "schedule_timeout_killable(t);\nschedule_timeout_idle(2);\nsch_tmo_udl\n";
    assertThat(hits("schtmoutidle", 9, text)).map(Hit::line).containsExactly(1);
  }

  @Test
  void aHitGivesItsPlaceInBytesAndInGraphemes() {
    Hit hit = hits("key", 1, "a\r\n\te\u0301🍕\udcff key\r\n").getFirst();
    assertThat(List.of(hit.line(), (int) hit.offset(), hit.column())).containsExactly(1, 10, 5);
    assertThat(Samples.marked(hit.text(), hit.match())).isEqualTo("\te\u0301🍕\udcff [key]");
  }

  @Test
  void aHugeLineIsShownRoundItsMatch() {
    String side = "é".repeat(1_300_000);
    List<Hit> hits = hits("key", 9, "a\n" + side + "key" + side + "\nkey");
    assertThat(hits).map(Hit::line).containsExactly(2, 1);
    Hit huge = hits.getLast();
    assertThat(huge.offset()).isEqualTo(2_600_000);
    assertThat(Samples.marked(huge.text(), huge.match())).matches("é{1,99}\\[key]é{1,2000}");
  }

  @Test
  void aLineBeyondTheLimitIsSearchedAtItsStartAndKeepsTheCountRight() {
    String line = "key" + "x".repeat(2 * BlockReader.MAX_LINE + 5) + "key\n";
    assertThat(hits("key", 9, line + "key\n")).map(Hit::line).containsExactly(1, 0);
  }

  @Test
  void linesAreCountedAcrossBlocks() {
    int lines = 3 * BlockReader.SIZE / 7;
    assertThat(hits("key", 9, "filler\n".repeat(lines) + "key"))
        .map(Hit::line)
        .containsExactly(lines);
  }

  private static BufferSnapshot buffer(String text) {
    return new BufferSnapshot("z", null, Text.of(text), Languages.PLAIN);
  }

  private static List<Hit> hits(String query, int limit, String... texts) {
    try (var search = LineSearch.inBuffers(Stream.of(texts).map(t -> buffer(t)).toList())) {
      return search.await(query, limit);
    }
  }

  private static List<Integer> place(Hit hit) {
    return List.of(hit.buffer(), hit.line());
  }

  private static List<List<Integer>> reference(List<BufferSnapshot> buffers, String query) {
    var all = new ArrayList<List<Integer>>();
    for (int buffer = 0; buffer < buffers.size(); buffer++) {
      List<String> lines = buffers.get(buffer).text().toString().lines().toList();
      for (int line = 0; line < lines.size(); line++) {
        if (ReferenceScorer.score(query, lines.get(line)).isPresent()) {
          all.add(List.of(buffer, line));
        }
      }
    }
    return all;
  }
}
