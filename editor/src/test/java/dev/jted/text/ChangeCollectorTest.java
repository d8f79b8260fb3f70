package dev.jted.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChangeCollectorTest {
  @Test
  void veryManyChangesAreMergedAndGiveTheSameText() {
    Text text = Text.of("old line\n".repeat(100_000));
    var collector = new ChangeCollector(text);
    new LineReader(text, 0)
        .forEachRemaining(line -> collector.replace(line.start(), line.end(), "new line"));
    assertThat(collector.changes().changes()).hasSizeLessThan(25_000);
    assertThat(collector.changes().apply(text).toString()).isEqualTo("new line\n".repeat(100_000));
  }
}
