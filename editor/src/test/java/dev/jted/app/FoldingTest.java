package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.edit.display.Folds;
import dev.jted.file.encoding.Format;
import dev.jted.highlight.Languages;
import dev.jted.terminal.input.Mouse;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.document.View;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FoldingTest {
  private static final String SOURCE =
      "class A:\n  def f():\n    one\n    two\n  def g():\n    three\nlast\n";

  private Rig rig;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    open(SOURCE);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void foldingAgainTakesTheBlockAroundAndUnfoldingKeepsWhatIsFoldedWithin() {
    assertThat(rig.press("Down", "Down", "Alt+-").screen())
        .contains("2▸", "def f(): ⋯ 2 lines", "Ln 2,")
        .doesNotContain("one");
    assertThat(rig.press("Alt+-").screen()).contains("class A: ⋯ 5 lines").doesNotContain("def");
    assertThat(rig.press("Alt+=").screen()).contains("three").doesNotContain("one");
    assertThat(rig.press("Down", "Down").screen()).contains("Ln 5,").doesNotContain("one");
    assertThat(rig.press("Alt++").screen()).contains("one");
  }

  @Test
  void aBlockOfThousandsOfLinesFoldsFromItsEnd() {
    open("class A:\n" + "  def method(self):\n    return 'a value'\n".repeat(8000) + "  x = 1");
    assertThat(rig.press("Ctrl+End", "Alt+-").screen()).contains("class A: ⋯ 16001 lines");
  }

  @Test
  void aJumpOpensOnlyTheFoldsAroundItsTarget() {
    assertThat(rig.press("Alt+0", "Ctrl+G").type("6").press("Enter").screen())
        .contains("three")
        .doesNotContain("one");
    assertThat(rig.press("Ctrl+R").type("two").press("Escape").screen()).contains("one");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Right",
        "Delete",
        "Enter",
        "Alt+Shift+J",
        "Shift+Down",
        "Down Home Home Backspace",
        "Ctrl+A"
      })
  void touchingAFoldOpensIt(String keys) {
    rig.press("Down", "End", "Alt+-");
    assertThat(rig.press(keys.split(" ")).screen()).contains("one", "two").doesNotContain("⋯");
  }

  @ParameterizedTest
  @CsvSource({
    "Ctrl+K, z",
    "Ctrl+X Ctrl+End Home Ctrl+V, f:¶ a¶z",
    "Ctrl+C Ctrl+V, f:¶ a¶f:¶ a¶z",
    "Alt+D, f:¶ a¶f:¶ a¶z",
    "Ctrl+L Delete, z",
    "Ctrl+/, # f:¶#  a¶z"
  })
  void aFoldedLineStandsForItsBlock(String keys, String result) {
    open("f:\n a\nz");
    assertThat(rig.press("Alt+-").press(keys.split(" ")).text())
        .isEqualTo(result.replace('¶', '\n'));
  }

  @ParameterizedTest
  @CsvSource({
    "Ctrl+X, b",
    "Ctrl+K, b",
    "Down Ctrl+K Up Ctrl+K, 'a = [¶b'",
    "Alt+D Ctrl+K Ctrl+Z Ctrl+Z, 'a = [¶  1,¶]¶b'"
  })
  void aFoldedLineTakesItsClosingLineWhileItHasOne(String keys, String result) {
    open("a = [\r\n  1,\r\n]\r\nb");
    assertThat(rig.press("Alt+-").press(keys.split(" ")).text())
        .isEqualTo(result.replace("¶", "\r\n"));
  }

  @Test
  void aFoldedBlockMovesWholePastAnotherAndBothStayFolded() {
    View view = rig.press("Down", "Alt+-", "Down", "Alt+-", "Alt+Up").workspace.view();
    assertThat(view.text().string(0, view.text().length()))
        .isEqualTo("class A:\n  def g():\n    three\n  def f():\n    one\n    two\nlast\n");
    assertThat(rig.screen()).contains("g(): ⋯ 1 line", "f(): ⋯ 2 lines", "Ln 2,");
    assertThat(rig.press("Alt+Down").screen()).contains("g(): ⋯ 1 line", "Ln 5,");
    assertThat(view.text().string(0, view.text().length())).isEqualTo(SOURCE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Alt+Down", "Down Alt+Down", "Ctrl+End Alt+Up"})
  void aFoldedBlockKeepsItsClosingLine(String keys) {
    open("a = [\r\n  1,\r\n]\r\nb");
    View view = rig.press("Alt+-").press(keys.split(" ")).workspace.view();
    assertThat(view.text().string(0, view.text().length())).isEqualTo("b\r\na = [\r\n  1,\r\n]");
    assertThat(rig.screen()).contains("a = [ ⋯ 1 line");
  }

  @Test
  void aFoldFollowsEditsBesideIt() {
    rig.press("Down", "End", "Alt+-").type(" # x").press("Ctrl+Home", "Enter");
    assertThat(rig.screen()).contains("3▸", "# x ⋯ 2 lines", "def g");
  }

  @Test
  void eachPaneHasItsOwnFoldsAndSeesTheOthersEdits() {
    View folded = rig.press("Alt+0").workspace.view();
    rig.press("Alt+2");
    rig.workspace.panes().focus(rig.workspace.panes().all().getLast());
    assertThat(rig.press("Alt++", "Down", "Down").screen()).containsOnlyOnce("one");
    assertThat(shownLines(folded)).doesNotContain(2);
    rig.type("x");
    assertThat(shownLines(folded)).contains(2).doesNotContain(5);
  }

  @Test
  void aClickInTheGutterFoldsAndOneOnTheMarkUnfolds() {
    assertThat(click(2, 2).screen()).contains("def f(): ⋯ 2 lines");
    assertThat(click(18, 2).screen()).contains("one");
  }

  @Test
  void aWrappedLineCarriesTheMarkOnItsLastRow() {
    open("if " + "word and ".repeat(10) + "tail:\n  body\nnext");
    assertThat(rig.press("Alt+Z", "Alt+-", "Down", "Down").screen())
        .contains("tail: ⋯ 1 line", "Ln 3,");
    assertThat(rig.press("Up").screen()).contains("Ln 1,").doesNotContain("body");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void noChangeLeavesItsTraceOutOfSight(String newline) {
    List<String> keys =
        List.of(
            "Up",
            "Down",
            "Down",
            "End",
            "Home",
            "Left",
            "Right",
            "Shift+Down",
            "Ctrl+Alt+Down",
            "Backspace",
            "Delete",
            "Ctrl+Delete",
            "Enter",
            "x",
            "Tab",
            "Alt+Up",
            "Alt+Down",
            "Alt+Shift+J",
            "Alt+D",
            "Ctrl+K",
            "Ctrl+/",
            "Ctrl+Z",
            "Ctrl+Y",
            "Alt+E",
            "Alt+-",
            "Alt+=",
            "Escape");
    var random = new Random(1);
    for (int round = 0; round < 40; round++) {
      open((SOURCE + "if b:\n  four").replace("\n", newline));
      View view = rig.workspace.view();
      View other = view.split();
      for (int step = 0; step < 20; step++) {
        if (step % 4 == 0) {
          other.fold(rig.press("Alt+0").workspace.view().folds());
        }
        List<List<String>> before = List.of(hiddenRuns(view), hiddenRuns(other));
        String key = keys.get(random.nextInt(keys.size()));
        if (random.nextInt(5) == 0) {
          editFromOutside(view, random);
        } else {
          rig.press(key);
        }
        if (key.equals("Alt+Up") || key.equals("Alt+Down")) {
          // The contents of a moved block are the same, but line ends stay where they were.
          assertThat(before.getFirst().stream().map(run -> run.lines().toList()))
              .containsAll(hiddenRuns(view).stream().map(run -> run.lines().toList()).toList());
        } else if (!key.equals("Alt+-") && !key.equals("Alt+=")) {
          assertThat(before.getFirst()).containsAll(hiddenRuns(view));
        }
        assertThat(before.getLast()).containsAll(hiddenRuns(other));
        assertThat(view.selection().ranges())
            .allMatch(range -> view.folds().hiding(range.head()) == null);
      }
    }
  }

  /** As a script, a transform, replacing or a reload does it: anywhere, and with no cursor. */
  private static void editFromOutside(View view, Random random) {
    Text text = view.text();
    long from = text.snap(random.nextLong(text.length() + 1));
    String insert = List.of("", "y", "\n").get(random.nextInt(3));
    view.document()
        .edit(
            ChangeSet.of(Change.replace(from, text.snap(from + random.nextInt(3)), insert)),
            "Script",
            EditOrigin.SCRIPT);
  }

  /** The whole lines that each fold hides, nested ones included, with their line ends. */
  private static List<String> hiddenRuns(View view) {
    Text text = view.text();
    var runs = new ArrayList<String>();
    for (int line = 0; line < text.lineCount(); line++) {
      Folds folds = view.folds();
      for (int outer = 0; outer < line; outer++) {
        folds = folds.openedAt(text, List.of(outer));
      }
      int hidden = folds.hiddenAfter(text, line);
      if (hidden > 0) {
        runs.add(text.string(text.lineStart(line + 1), text.lineStart(line + hidden + 1)));
      }
    }
    return runs;
  }

  private static List<Integer> shownLines(View view) {
    return view.layOut(0).stream().map(row -> row.line()).toList();
  }

  private void open(String source) {
    rig.workspace
        .create(Text.of(source), Format.DEFAULT)
        .use(Languages.named("python").orElseThrow());
    rig.editor.draw();
  }

  private Rig click(int x, int y) {
    return rig.send(new Mouse(Mouse.Action.PRESS, x, y, false, false, false))
        .send(new Mouse(Mouse.Action.RELEASE, x, y, false, false, false));
  }
}
