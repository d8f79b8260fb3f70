package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.edit.display.Annotation;
import dev.jted.edit.display.Annotation.Placement;
import dev.jted.edit.display.Row;
import dev.jted.edit.display.Rows;
import dev.jted.terminal.input.Input;
import dev.jted.terminal.input.Mouse;
import dev.jted.terminal.input.Paste;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Rect;
import dev.jted.text.Columns;
import dev.jted.text.Graphemes;
import dev.jted.text.Text;
import dev.jted.ui.textarea.GutterColumn;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folds, wrapping and annotations together, as the cursor, the mouse and the screen see them. */
class DisplayLayerTest extends ServedRig {
  /** No text has this letter, and every annotation does. */
  private static final String MARK = "§";

  private static final List<String> PIECES =
      List.of("word ", "日本", "\t", "x", "e\u0301", "🍕", "\033", " {\n  ", "\n}\n", "\r\n");
  private static final List<String> KEYS =
      List.of(
          "Up",
          "Down",
          "Down",
          "PgDn",
          "PgUp",
          "End",
          "Right",
          "Shift+Down",
          "Backspace",
          "Enter",
          "Alt+-",
          "Alt+-",
          "Alt+=",
          "Alt+Z",
          "Ctrl+C",
          "Ctrl+V",
          "Ctrl+K",
          "Ctrl+Z",
          "Ctrl+Up",
          "Ctrl+Down");

  private View open(String text) throws IOException {
    configure("server = none", "system-clipboard = false", "scroll-mark = false");
    rig.workspace.open(write("a.c", text));
    return rig.workspace.view();
  }

  private static Map.Entry<Long, Annotation> at(long offset, Placement placement, String text) {
    return Map.entry(offset, new Annotation(placement, text, Face.DIM));
  }

  @Test
  void eachPlacementIsDrawnWhereItSaysAndTheCursorAndTheMousePassOverIt() throws IOException {
    View view = open("f(1)\nnext\n");
    view.annotate(
        this,
        List.of(
            at(2, Placement.INLINE, "size: "),
            at(0, Placement.LINE_END, "unused"),
            at(0, Placement.ABOVE, "heading"),
            at(0, Placement.BELOW, "old 1\nold 2")));
    assertThat(
            rig.press("Right", "Right")
                .screen()
                .lines()
                .skip(1)
                .limit(5)
                .map(String::stripTrailing))
        .containsExactly(
            "     heading", "   1 f(size: 1) unused", "     old 1", "     old 2", "   2 next");
    assertThat(rig.editor.grid().cursor()).contains(new Rect(13, 2, 1, 1));
    assertThat(rig.press("Down").screen()).contains("Ln 2, Col 5");
    assertThat(rig.send(new Mouse(Mouse.Action.PRESS, 9, 2, false, false, false)).screen())
        .contains("Ln 1, Col 3");
    assertThat(rig.press("Home").type("g").screen()).contains("gf(size: 1) unused");
  }

  @Test
  void rowsBetweenLinesScrollOneByOneThoughTheyAreTallerThanThePane() throws IOException {
    String tall =
        IntStream.range(0, 60).mapToObj(i -> "old " + i + ".").collect(Collectors.joining("\n"));
    open("a\nb").annotate(this, List.of(at(0, Placement.BELOW, tall)));
    rig.press("Right");
    for (int i = 0; i < 30; i++) {
      assertThat(rig.press("Ctrl+Down").screen().lines().skip(1).findFirst().orElseThrow())
          .contains("old " + i + ".");
    }
    assertThat(rig.press("Down").screen()).contains("old 59.", "2 b");
  }

  @Test
  void aTopicAddsAColumnToTheGutter() throws IOException {
    open("a\n");
    rig.editor
        .grid()
        .addGutterColumn(
            _ ->
                new GutterColumn() {
                  @Override
                  public int width() {
                    return 4;
                  }

                  @Override
                  public void draw(Canvas canvas, List<Row> rows, Theme theme, Face ground) {
                    canvas.text(0, 0, "blame", theme.of(ground));
                  }
                });
    assertThat(rig.press("Right").screen()).contains("blam  1 a");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void aPositionLeadsToItsCellAndBackAndNoAnnotationReachesTheText(long seed) throws IOException {
    var random = new Random(seed);
    View view = open(pieces(random, 150));
    for (int step = 0; step < 120; step++) {
      switch (random.nextInt(8)) {
        case 0 -> annotateAtRandom(view, random);
        case 1 -> rig.send(new Input.Resized(12 + random.nextInt(50), 8 + random.nextInt(20)));
        case 2 -> rig.send(new Paste(Text.of(pieces(random, 3))));
        default -> rig.press(KEYS.get(random.nextInt(KEYS.size())));
      }
      rig.editor.draw();
      assertRowsAndCellsAgree(view);
      assertCursorIsOnItsCharacter(view);
    }
    rig.press("Ctrl+A", "Ctrl+C", "Ctrl+V", "Ctrl+V", "Ctrl+S");
    assertThat(rig.text()).doesNotContain(MARK);
    assertThat(read("a.c")).isEqualTo(rig.text());
  }

  private static void assertRowsAndCellsAgree(View view) {
    Rows rows = view.rows();
    Text text = view.text();
    for (long offset = 0; offset < text.length(); offset = Graphemes.next(text, offset)) {
      Row row = rows.at(offset);
      if (view.folds().hiding(offset) == null) {
        assertThat(row.holds(offset)).isTrue();
        assertThat(rows.offsetAt(row, rows.x(row, offset))).isEqualTo(offset);
      }
    }
    for (Row row = rows.at(0, Integer.MIN_VALUE); !rows.isFinal(row); row = rows.step(row, 1)) {
      assertThat(row.isAbove(rows.step(row, 1))).isTrue();
      assertThat(rows.step(rows.step(row, 1), -1)).isEqualTo(row);
    }
  }

  /**
   * The painter agrees with the layout: what is drawn at the cursor is the text's own character.
   */
  private void assertCursorIsOnItsCharacter(View view) {
    int character = view.text().byteAt(view.selection().head());
    Optional<Rect> cell = rig.editor.grid().cursor();
    if (cell.isPresent() && character > ' ' && character < 0x7F && view.viewport().left() == 0) {
      String row = rig.screen().lines().toList().get(cell.get().y());
      long index = Columns.at(Text.of(row), 0, cell.get().x(), 1).offset();
      assertThat(Text.of(row).byteAt(index)).as(rig.screen()).isEqualTo(character);
    }
  }

  private static void annotateAtRandom(View view, Random random) {
    view.annotate(
        random.nextInt(2),
        random
            .longs(random.nextInt(25), 0, view.text().length() + 1)
            .mapToObj(
                offset -> {
                  Placement placement =
                      List.of(Placement.values()).get(random.nextInt(Placement.values().length));
                  return at(offset, placement, MARK + pieces(random, random.nextInt(3)));
                })
            .toList());
  }

  private static String pieces(Random random, int count) {
    return random.ints(count, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
  }
}
