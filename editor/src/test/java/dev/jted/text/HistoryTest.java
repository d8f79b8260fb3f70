package dev.jted.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HistoryTest {
  @Property(seed = "1")
  void everyStateCanBeReachedFromEveryOther(@ForAll long seed) {
    var random = new Random(seed);
    var history = new History();
    Text text = Text.of(Samples.bytes(random, 20));
    var states = new ArrayList<>(List.of(text.toString()));
    for (int i = 0; i < 30; i++) {
      if (random.nextInt(3) == 0) {
        int target = random.nextInt(states.size());
        text = history.routeTo(target).apply(text);
        history.arrive(target);
        assertThat(text.toString()).isEqualTo(states.get(target));
        continue;
      }
      ChangeSet changes = Samples.changes(random, text.length());
      var step = new History.Step(changes, changes.invert(text));
      text = changes.apply(text);
      if (history.isExtensible() && random.nextBoolean()) {
        history.extend(step, Selection.START, i);
        states.removeLast();
      } else {
        history.add(step, Selection.START, Selection.START, "edit", i);
      }
      states.add(text.toString());
    }

    int last = history.current();
    int undone = 0;
    for (; history.current() != 0; undone++) {
      history.arrive(history.undoTarget());
    }
    for (; undone > 0; undone--) {
      history.arrive(history.redoTarget());
    }
    assertThat(history.current()).isEqualTo(last);
  }
}
