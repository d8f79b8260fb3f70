package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Key;
import dev.jted.terminal.input.Mouse;
import dev.jted.terminal.screen.Canvas;
import dev.jted.terminal.screen.Style;
import dev.jted.ui.core.PaneItem;
import dev.jted.ui.core.Slot;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.dialog.Question;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ItemsAndPanelsTest extends ServedRig {
  /** Shows the keys that it gets. It serves as an item, and as a panel that stays. */
  private final class Notepad implements PaneItem {
    private final String title;
    private final Slot slot;
    private String typed = "";
    private String saved = "";
    private boolean isClosed;

    Notepad(String title, Slot slot) {
      this.title = title;
      this.slot = slot;
    }

    @Override
    public Slot slot() {
      return slot;
    }

    @Override
    public int extent(int width, int height) {
      return 3;
    }

    @Override
    public String title() {
      return title;
    }

    @Override
    public Optional<String> dockTitle() {
      return Optional.of(title);
    }

    @Override
    public boolean isModified() {
      return !typed.equals(saved);
    }

    @Override
    public void save() {
      saved = typed;
    }

    @Override
    public void closed() {
      isClosed = true;
    }

    @Override
    public void confirmClosing(Runnable then) {
      Question.ask(rig.editor.ui(), "Close " + title + "?", new Question.Choice("y", "yes", then));
    }

    @Override
    public void draw(Canvas canvas, boolean focused) {
      canvas.text(0, 0, "in " + title + ": " + typed, Style.NONE);
    }

    @Override
    public boolean key(Key key) {
      typed += Objects.requireNonNullElse(key.text(), "");
      return key.text() != null;
    }
  }

  private Notepad openItem() throws IOException {
    rig.workspace.open(write("a.txt", "alphabet alp"));
    var item = new Notepad("notes", Slot.CENTRE);
    rig.workspace.panes().focused().adopt(item);
    rig.press("End", "Alt+Right");
    return item;
  }

  @Test
  void anItemTakesThePanesKeysAndTheBufferBehindItGetsNone() throws IOException {
    Notepad item = openItem();
    assertThat(rig.type("hi").screen())
        .contains("a.txt  notes ●", "in notes: hi")
        .doesNotContain("alphabet");
    rig.press("Ctrl+K", "Ctrl+Space", "Backspace", "Ctrl+S");
    assertThat(item.saved).isEqualTo("hi");
    assertThat(rig.press("Alt+Left").screen()).contains("1 alphabet alp ");
  }

  @Test
  void anItemIsAskedBeforeItClosesAndBeforeTheEditorQuits() throws IOException {
    Notepad item = openItem();
    assertThat(rig.press("Ctrl+Q").screen()).contains("Close notes?");
    assertThat(rig.press("Escape").editor.exit()).isEmpty();
    assertThat(rig.press("Ctrl+W", "y").screen()).contains("alphabet").doesNotContain("notes");
    assertThat(item.isClosed).isTrue();
  }

  @Test
  void anItemOutlastsItsPaneAndTheLastBufferBesideIt() throws IOException {
    Notepad item = openItem();
    rig.press("Alt+2", "Ctrl+N", "Alt+1", "Ctrl+W");
    assertThat(rig.workspace.panes().focused().items()).contains(item);
    assertThat(item.isClosed).isFalse();
  }

  @Test
  void theDockKeepsPanelsThatStayAndShowsTheirTabs() {
    var first = new Notepad("first", Slot.DOCK);
    rig.editor.ui().stack().focus(first);
    rig.editor.ui().stack().focus(new Notepad("second", Slot.DOCK));
    assertThat(rig.type("2").screen())
        .contains("first  second", "in second: 2")
        .doesNotContain("in first");
    assertThat(rig.press("Ctrl+R").screen())
        .contains("Find and replace")
        .doesNotContain("in second");
    List<String> rows = rig.press("Escape").screen().lines().toList();
    int tabs =
        IntStream.range(0, rows.size())
            .filter(y -> rows.get(y).contains("first"))
            .findFirst()
            .orElseThrow();
    rig.send(new Mouse(Mouse.Action.PRESS, 2, tabs, false, false, false));
    assertThat(rig.type("1").screen()).contains("in first: 1");
  }

  @Test
  void aComponentsKeysCanBeReboundAndShowInTheHelp() throws IOException {
    configure("key.Ctrl+N = list.down", "key.Tab = dialog.accept");
    rig.editor.configuration().apply();
    var chosen = new ArrayList<String>();
    Picker.open(
        rig.editor.ui(),
        "Pick",
        Stream.of("a", "b").map(name -> new Picker.Item<>(name, name, "")).toList(),
        chosen::add);
    rig.press("Ctrl+N", "Tab");
    assertThat(chosen).containsExactly("b");
    assertThat(rig.press("Tab").text()).isNotEmpty();
    assertThat(rig.press("F1").type("list.down").screen()).contains("Down  Ctrl+N");
  }
}
