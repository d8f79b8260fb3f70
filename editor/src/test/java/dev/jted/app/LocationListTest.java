package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Mouse;
import dev.jted.text.Position;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocationListTest {
  private Rig rig;
  private Path a;
  private Path b;
  private LocationList list;

  @BeforeEach
  void listTheXsOfTwoFiles(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    a = Files.writeString(root.resolve("work/a.txt"), "one\ntwo x\nthree\nx four\n");
    b = Files.writeString(root.resolve("work/b.txt"), "é x\n");
    list = rig.workspace.newLocations("The xs", LocationList.FoundIn.BUFFERS);
    list.add(b, List.of(quote(b, 3)));
    list.add(a, List.of(quote(a, 16), quote(a, 8)));
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private static Location quote(Path file, long offset) throws IOException {
    return Location.quoting(Text.of(Files.readAllBytes(file)), new Range(offset, offset + 1));
  }

  private List<String> places() {
    return list.files().stream()
        .flatMap(file -> file.locations().stream())
        .map(listed -> listed.file().name() + ":" + listed.now().start())
        .toList();
  }

  private String here() {
    long from = rig.workspace.view().selection().primary().from();
    return rig.workspace.buffer().name() + ":" + Position.of(rig.workspace.buffer().text(), from);
  }

  @Test
  void thePanelGroupsByFileInLineOrder() {
    assertThat(rig.press("Alt+I").screen())
        .containsSubsequence(
            "The xs", "3 places in 2 files", "a.txt", "2  two x", "4  x four", "b.txt", "1  é x");
  }

  @Test
  void f4GoesRoundWhileTheListIsHidden() {
    var visited = new ArrayList<String>();
    for (String key : List.of("F4", "F4", "F4", "F4", "Shift+F4", "Shift+F4")) {
      rig.press(key);
      visited.add(here());
    }
    assertThat(visited)
        .containsExactly(
            "a.txt:2:5", "a.txt:4:1", "b.txt:1:3", "a.txt:2:5", "b.txt:1:3", "a.txt:4:1");
  }

  @Test
  void enterAndAClickGoToARow() {
    rig.press("Alt+I", "Down", "Enter");
    assertThat(here()).isEqualTo("a.txt:4:1");
    rig.send(new Mouse(Mouse.Action.PRESS, 10, 21, false, false, false));
    assertThat(here()).isEqualTo("b.txt:1:3");
  }

  @Test
  void theListOutlastsPanelsAndOneEscapeAndComesBack() {
    assertThat(rig.press("Alt+I", "Enter", "Ctrl+R").screen()).contains("The xs", "Find and");
    assertThat(rig.press("Escape", "Escape").screen()).contains("The xs");
    assertThat(rig.press("Escape").screen()).doesNotContain("The xs");
    assertThat(rig.press("Alt+I").screen()).contains("The xs");
  }

  @Test
  void placesAndQuotesFollowEdits() {
    rig.press("Alt+I", "Enter", "Home", "Enter").type("ab");
    assertThat(places()).containsExactly("a.txt:3:7", "a.txt:5:1", "b.txt:1:3");
    assertThat(rig.screen()).contains("3  abtwo x");
  }

  @Test
  void undoRestoresPlacesWhoseTextWasDeleted() {
    rig.press("F4", "Ctrl+A").type("gone");
    assertThat(places()).doesNotContain("a.txt:2:5");
    while (rig.workspace.buffer().isModified()) {
      rig.press("Ctrl+Z");
    }
    assertThat(places()).containsExactly("a.txt:2:5", "a.txt:4:1", "b.txt:1:3");
  }

  @Test
  void aClosedFileKeepsItsSavedEditsAndNotTheOthers() {
    rig.press("F4", "Ctrl+Home", "Enter", "Ctrl+S", "Enter", "Enter");
    var pane = rig.workspace.panes().focused();
    rig.workspace.close(pane, pane.bufferItem());
    assertThat(places()).containsExactly("a.txt:3:5", "a.txt:5:1", "b.txt:1:3");
    rig.press("F4");
    assertThat(here()).isEqualTo("a.txt:5:1");
  }

  @Test
  void placesFollowAnEditedFileThroughRenamesOfItAndOfItsFolder() {
    rig.press("F4", "Ctrl+Home", "Enter").run("browser.reveal");
    renameInTheBrowser("sub/c.txt");
    assertThat(places()).containsExactly("b.txt:1:3", "sub/c.txt:3:5", "sub/c.txt:5:1");
    rig.press("Backspace");
    renameInTheBrowser("all");
    assertThat(places()).containsExactly("all/c.txt:3:5", "all/c.txt:5:1", "b.txt:1:3");
  }

  @Test
  void placesFollowAClosedFileThroughARename() {
    rig.press("Ctrl+B");
    renameInTheBrowser("c.txt");
    rig.press("F4", "F4");
    assertThat(here()).isEqualTo("c.txt:2:5");
  }

  private void renameInTheBrowser(String name) {
    rig.press("r", "Home", "Ctrl+K").type(name).press("Enter");
  }

  @Test
  void placesFollowAReload() throws IOException {
    rig.press("F4");
    Files.writeString(a, "new\n" + Files.readString(a));
    rig.run("file.reload");
    assertThat(places()).containsExactly("a.txt:3:5", "a.txt:5:1", "b.txt:1:3");
  }

  @Test
  void quotesAreFoundAgainInAFileThatChangedWhileItWasNotOpen() throws IOException {
    Files.writeString(a, "two x\nnew\nnew\nnew\nthree\nx four\n");
    rig.press("F4");
    assertThat(here()).isEqualTo("a.txt:1:5");
    rig.press("Home", "Enter");
    assertThat(places()).containsExactly("a.txt:2:5", "a.txt:7:1", "b.txt:1:3");
  }

  @Test
  void aVisitNeverSelectsOtherTextThanWasFound() throws IOException {
    Files.writeString(a, "one\ntwo y\nthree\nx 4\n");
    assertThat(rig.press("F4").workspace.view().selection().isEmpty()).isTrue();
    assertThat(here()).isEqualTo("a.txt:2:5");
    assertThat(rig.press("F4").workspace.view().selection().primary()).isEqualTo(new Range(16, 17));
  }

  @Test
  void placesInSavedFilesAreCarriedOverUnsavedEdits() {
    rig.press("F4", "Ctrl+Home", "Enter");
    list = rig.workspace.newLocations("Errors", LocationList.FoundIn.SAVED_FILES);
    list.add(a, List.of(Location.withMessage(new Position(2, 1), "bad")));
    assertThat(places()).containsExactly("a.txt:4:2");
    assertThat(rig.press("F4").notice()).isEqualTo("bad");
  }

  @Test
  void aLocationOrAFileCanBeDropped() {
    rig.press("Alt+I", "Delete");
    assertThat(places()).containsExactly("a.txt:4:1", "b.txt:1:3");
    rig.press("Shift+Delete");
    assertThat(places()).containsExactly("b.txt:1:3");
    assertThat(rig.press("Delete", "F4").notice()).isEqualTo("The list of locations is empty.");
  }

  @Test
  void aDeletedFileIsReportedAndPassed() throws IOException {
    Files.delete(a);
    assertThat(rig.press("F4").notice()).isEqualTo("Cannot go to a.txt: it is gone.");
    rig.press("F4", "F4");
    assertThat(here()).isEqualTo("b.txt:1:3");
  }

  @Test
  void theListSaysWhenItIsFull() throws IOException {
    list.add(b, Collections.nCopies(LocationList.MOST, quote(b, 3)));
    assertThat(rig.press("Alt+I", "End").screen()).contains("stopped at the limit: 200000 places");
  }
}
