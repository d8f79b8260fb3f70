package dev.jted.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeSetTest {
  private static final int LENGTH = 300;

  @Property(seed = "1")
  void theTreeMapsAndFindsAsAPlainListDoes(@ForAll long seed) {
    var random = new Random(seed);
    List<Tracked<Integer>> list = ranges(random);
    RangeSet<Integer> set = RangeSet.of(list);
    Text text = Text.of("x".repeat(LENGTH));
    for (int step = 0; step < 8; step++) {
      ChangeSet changes = changes(random, text);
      text = changes.apply(text);
      set = set.map(changes);
      list = list.stream().map(range -> range.map(changes)).filter(Objects::nonNull).toList();
      assertThat(set.all()).isEqualTo(list);
      assertThat(set.first()).isEqualTo(list.stream().findFirst());
      long from = random.nextInt(LENGTH);
      Predicate<Tracked<Integer>> touches = range -> range.from() <= from + 5 && from <= range.to();
      assertThat(set.touching(from, from + 5)).isEqualTo(list.stream().filter(touches).toList());
      assertThat(set.without(from, from + 5, _ -> true).all())
          .isEqualTo(list.stream().filter(touches.negate()).toList());
    }
  }

  @Property(seed = "1")
  void takingEditsBackRestoresEveryRange(@ForAll long seed) {
    var random = new Random(seed);
    List<Tracked<Integer>> ranges = ranges(random);
    var version = new TextVersion();
    TrackedRanges<Integer> tracked = version.track(ranges);
    Text text = Text.of("x".repeat(LENGTH));
    var undo = new ArrayDeque<ChangeSet>();
    for (int step = 0; step < 12 || !undo.isEmpty(); step++) {
      boolean undoes = !undo.isEmpty() && (step >= 12 || random.nextInt(3) == 0);
      ChangeSet changes = undoes ? undo.pop() : changes(random, text);
      if (!undoes) {
        undo.push(changes.invert(text));
      }
      version = version.advance(changes, changes.invert(text));
      text = changes.apply(text);
    }
    assertThat(tracked.now().all()).isEqualTo(ranges);
  }

  @ParameterizedTest
  @CsvSource({"INCLUSIVE, 1, 5", "EXCLUSIVE, 2, 4", "BEFORE, 1, 4"})
  void trackingDecidesAboutTextInsertedAtTheEdges(Tracking tracking, long from, long to) {
    var version = new TextVersion();
    var changes = ChangeSet.of(List.of(Change.insert(1, "<"), Change.insert(3, ">")));
    version.advance(changes, changes.invert(Text.of("abcd")));
    assertThat(version.map(new Range(1, 3), tracking)).isEqualTo(new Range(from, to));
  }

  private static List<Tracked<Integer>> ranges(Random random) {
    List<Tracking> trackings = List.of(Tracking.values());
    int[] starts = random.ints(random.nextInt(400), 0, LENGTH - 10).sorted().toArray();
    return IntStream.range(0, starts.length)
        .mapToObj(
            i ->
                new Tracked<>(
                    starts[i],
                    starts[i] + random.nextInt(10),
                    trackings.get(random.nextInt(trackings.size())),
                    i))
        .toList();
  }

  /** Each inserts a text of its own, so that none takes back the one before by chance. */
  private static ChangeSet changes(Random random, Text text) {
    long[] ends =
        random.longs(2L + 2L * random.nextInt(3), 0, text.length() + 1).sorted().toArray();
    var changes = new ArrayList<Change>();
    for (int i = 0; i < ends.length; i += 2) {
      changes.add(
          Change.replace(
              ends[i],
              Math.min(ends[i + 1], ends[i] + random.nextInt(12)),
              i == 0 ? "" + random.nextInt() : ""));
    }
    return ChangeSet.of(changes);
  }
}
