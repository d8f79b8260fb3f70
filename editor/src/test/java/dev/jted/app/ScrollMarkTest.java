package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.encoding.Format;
import dev.jted.text.Text;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The text has the screen's rows 1 to 21. */
class ScrollMarkTest {
  private Rig rig;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    rig = new Rig(root);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void itTouchesAnEdgeOnlyAtThatEndOfTheText() {
    show("line\n".repeat(5000));
    assertThat(marked()).containsExactly(1);
    rig.press("PgDn");
    assertThat(marked()).containsExactly(2);
    rig.press("Ctrl+End");
    assertThat(marked()).containsExactly(21);
  }

  @Test
  void itIsAsLongAsTheShareThatShowsAndAbsentIfAllDoes() {
    show("line\n".repeat(62));
    assertThat(marked()).hasSize(7);
    show("line\n".repeat(20));
    assertThat(marked()).isEmpty();
  }

  @Test
  void oneWrappedLineHasItToo() {
    rig.workspace.use(rig.workspace.settings().with(Option.SOFT_WRAP, true));
    show("word ".repeat(3000));
    rig.press("Ctrl+End");
    assertThat(marked()).contains(21).doesNotContain(1);
  }

  @Test
  void itCoversNeitherTextNorTheCursor() {
    rig.workspace.use(rig.workspace.settings().with(Option.LINE_NUMBERS, false));
    show("x".repeat(79) + "\n" + "y".repeat(80) + "\n" + "z".repeat(78) + "語\n" + "\n".repeat(100));
    assertThat(rig.screen()).contains("x▐\n", "y".repeat(80), "z語\n");
    assertThat(rig.press("End").screen()).contains("x \n");
  }

  @Test
  void theOptionTakesItAway() {
    rig.workspace.use(rig.workspace.settings().with(Option.SCROLL_MARK, false));
    show("line\n".repeat(5000));
    assertThat(marked()).isEmpty();
  }

  private void show(String text) {
    rig.workspace.create(Text.of(text), Format.DEFAULT);
    rig.editor.draw();
  }

  private List<Integer> marked() {
    List<String> rows = rig.screen().lines().toList();
    return IntStream.range(0, rows.size()).filter(y -> rows.get(y).endsWith("▐")).boxed().toList();
  }
}
