package dev.jted.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.text.ChangeSet.Bias;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChangeSetTest {
  @Property(seed = "1")
  void aChangeThenItsInverseRestoresTheText(@ForAll long seed) {
    var random = new Random(seed);
    Text text = Text.of(Samples.bytes(random, 8_000));
    ChangeSet changes = Samples.changes(random, text.length());
    Text restored = changes.invert(text).apply(changes.apply(text));
    assertThat(restored.toString()).isEqualTo(text.toString());
  }

  @Property(seed = "2")
  void aByteThatNoChangeTouchesIsFoundAtItsMappedPosition(@ForAll long seed) {
    var random = new Random(seed);
    Text text = Text.of(Samples.bytes(random, 30));
    ChangeSet changes = Samples.changes(random, text.length());
    Text after = changes.apply(text);
    for (long i = 0; i < text.length(); i++) {
      long offset = i;
      if (changes.changes().stream().noneMatch(c -> c.from() <= offset && offset < c.to())) {
        assertThat(after.byteAt(changes.map(offset, Bias.AFTER))).isEqualTo(text.byteAt(offset));
      }
    }
  }

  @Property(seed = "3")
  void trimmingAChangeKeepsItsResult(@ForAll long seed) {
    var random = new Random(seed);
    Text text = Text.of(Samples.bytes(random, 8_000));
    Text target = Samples.changes(random, text.length()).apply(text);
    Change trimmed = new Change(0, text.length(), target).trimmed(text);
    assertThat(ChangeSet.of(trimmed).apply(text).toString()).isEqualTo(target.toString());
  }

  @Property(seed = "4")
  void mergedChangesDoWhatTheyDidOneAfterAnother(@ForAll long seed) {
    var random = new Random(seed);
    Text start = Text.of(Samples.bytes(random, 30));
    Text text = start;
    var sequence = new ArrayList<ChangeSet>();
    for (int count = random.nextInt(8); count > 0; count--) {
      sequence.add(Samples.changes(random, text.length()));
      text = sequence.getLast().apply(text);
    }
    assertThat(ChangeMerger.merge(sequence).apply(start)).isEqualTo(text);
  }

  @Test
  void trimmingKeepsCharactersWhole() {
    assertThat(Change.replace(0, 4, "aèb").trimmed(Text.of("aéb")))
        .isEqualTo(Change.replace(1, 3, "è"));
  }

  @Test
  void textInsertedAtTheEdgesOfASelectionStaysOutside() {
    var changes = ChangeSet.of(List.of(Change.insert(1, "xx"), Change.insert(3, "yy")));
    assertThat(new Range(3, 1).map(changes)).isEqualTo(new Range(5, 3));
  }

  @Test
  void overlappingRangesMergeAndKeepThePrimary() {
    var selection = Selection.of(List.of(Range.at(9), new Range(2, 5), new Range(4, 7)), 2);
    assertThat(selection.ranges()).containsExactly(new Range(2, 7), Range.at(9));
    assertThat(selection.primaryIndex()).isZero();
  }
}
