package dev.jted.search.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.search.Samples;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RankingTest {
  @Test
  void aRunBeatsWordStartsWhichBeatAScatter() {
    assertOrder("foobar", "foobar", "foo_bar", "fooxbar", "fxoxoxbxaxr");
    assertOrder("ff", "fuzzy-finder", "stuff");
    assertOrder("oob", "out-of-bound", "foobar");
    assertOrder("gl", "goLine", "angle");
  }

  @Test
  void aMatchInTheFileNameComesFirst() {
    assertOrder("main", "src/deep/main.c", "src/domain.c", "main/other.c");
    assertOrder("fb", "src/FooBar.java", "foo/bar.c");
  }

  @Test
  void aScatterInTheFileNameLosesToFolderAndNameInFull() {
    assertOrder("schedcore", "kernel/sched/core.c", "sch_red_core.sh");
    assertOrder("mmslab", "mm/slab.c", "memcg_slabinfo.py");
  }

  @Test
  void aLabelMayHoldALineFeed() {
    assertOrder("ab", "a\nb");
  }

  @Test
  void theMarksAreThoseInTheFileName() {
    var ranked =
        Ranking.best(Query.parse("ui"), List.of("ui/é/ui.c"), label -> label, 1).getFirst();
    assertThat(Samples.marked(ranked.item(), ranked.match())).isEqualTo("ui/é/[ui].c");
  }

  @Test
  void tiesGoToTheShorterLabelAndThenKeepTheirOrder() {
    assertThat(best("a", 9, List.of("a long", "a 2", "a 1", "b")))
        .containsExactly("a 2", "a 1", "a long");
  }

  @Test
  void aQueryWithNothingToRankByKeepsTheOrder() {
    assertThat(best("", 2, List.of("long one", "b", "a"))).containsExactly("long one", "b");
    assertThat(best("!b", 9, List.of("long one", "b", "a"))).containsExactly("long one", "a");
  }

  @Test
  void theLimitKeepsTheBestWhereverTheyStand() {
    assertThat(best("a", 1, List.of("xa", "x_a", "a"))).containsExactly("a");
    assertThat(best("a", 0, List.of("a"))).isEmpty();
  }

  @Property(seed = "1", tries = 60)
  void aLimitOnlyCutsTheFullRankingShort(@ForAll long seed) {
    var random = new Random(seed);
    String query = Samples.query(random);
    List<String> labels = Stream.generate(() -> Samples.line(random)).limit(200).toList();
    List<String> all = best(query, labels.size(), labels);
    assertThat(all)
        .containsExactlyInAnyOrderElementsOf(
            labels.stream()
                .filter(label -> ReferenceScorer.score(query, label).isPresent())
                .toList());
    assertThat(best(query, 3, labels)).isEqualTo(all.subList(0, Math.min(3, all.size())));
  }

  private static void assertFiles(String query, String... bestFirst) {
    assertThat(
            Ranking.bestFiles(Query.parse(query), List.of(bestFirst).reversed(), file -> file, 9))
        .map(Ranked::item)
        .containsExactly(bestFirst);
  }

  private static void assertOrder(String query, String... bestFirst) {
    assertThat(best(query, 9, List.of(bestFirst).reversed())).containsExactly(bestFirst);
  }

  private static List<String> best(String query, int limit, List<String> labels) {
    return Ranking.best(Query.parse(query), labels, label -> label, limit).stream()
        .map(Ranked::item)
        .toList();
  }

  @Test
  void aFilesWholeNameWinsThenItsNameWithoutTheExtension() {
    assertFiles("index.ts", "packages/app/src/index.ts", "index.tsx.snap");
    assertFiles("app/index.ts", "packages/app/index.ts", "app/index.tsx");
    assertFiles("make", "deep/in/the/tree/make", "deep/tree/make.c", "maker.c");
  }

  @Test
  void aSlipIsForgivenOnlyIfNothingMatchesWell() {
    List<String> files = List.of("cmd/main.go", "mail.go", "minimal/an.go");
    assertThat(Ranking.bestFiles(Query.parse("mian.go"), files, file -> file, 9))
        .map(ranked -> ranked.item() + " " + ranked.isNear())
        .containsExactly("cmd/main.go true", "minimal/an.go false");
    assertThat(Ranking.bestFiles(Query.parse("main.go"), files, file -> file, 9))
        .noneMatch(Ranked::isNear);
  }
}
