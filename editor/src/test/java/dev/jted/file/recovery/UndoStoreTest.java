package dev.jted.file.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.disk.Disk;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.History;
import dev.jted.text.History.Step;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndoStoreTest {
  @TempDir Path folder;
  private final Path file = Path.of("a");
  private final History history = new History();
  private Text text = Text.EMPTY;

  @Test
  void aHistoryComesBackWithItsBranches() throws IOException {
    type("one ");
    type("two");
    goTo(1);
    type("three");
    History loaded = saveAndLoad(new UndoStore(folder));
    assertThat(loaded.current()).isEqualTo(3);
    assertThat(states(loaded)).containsExactly("", "one ", "one two", "one three");
    assertThat(loaded.currentRevision()).isEqualTo(history.currentRevision());
  }

  @Test
  void itIsOnlyForTheTextItEndedIn() throws IOException {
    var store = new UndoStore(folder);
    type("one");
    saveAndLoad(store);
    assertThat(store.load(file, Text.of("two"))).isEmpty();
    assertThat(store.load(Path.of("b"), text)).isEmpty();
    store.forget(file);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theOldestStatesMakeWayForTheCap() throws IOException {
    for (int i = 0; i < 50; i++) {
      type("x".repeat(1000));
    }
    History loaded = saveAndLoad(new UndoStore(folder, 10_000, 1 << 20));
    assertThat(Files.size(stored())).isBetween(7000L, 10_000L);
    assertThat(states(loaded)).isEqualTo(states(history).subList(42, 51));
  }

  @Test
  void whateverPartOfATreeIsKeptLeadsToRealStates() throws IOException {
    var random = new Random(1);
    for (int i = 0; i < 60; i++) {
      type(i + " ".repeat(random.nextInt(400)));
      if (random.nextInt(3) == 0) {
        goTo(random.nextInt(history.revisions().size()));
      }
      History loaded = saveAndLoad(new UndoStore(folder, 2500, 1 << 20));
      assertThat(states(history)).containsSubsequence(states(loaded));
    }
  }

  @Test
  void theHistoriesSavedLongestAgoMakeWayForTheTotalCap() throws IOException {
    var store = new UndoStore(folder, 1 << 20, 250_000);
    type("x".repeat(100_000));
    saveAndLoad(store);
    Files.setLastModifiedTime(stored(), FileTime.fromMillis(0));
    store.save(Path.of("b"), text, history.revisions(), 1);
    store.save(Path.of("c"), text, history.revisions(), 1);
    assertThat(store.load(file, text)).isEmpty();
    assertThat(store.load(Path.of("b"), text)).isPresent();
  }

  @Test
  void aDamagedHistoryIsNone() throws IOException {
    var store = new UndoStore(folder);
    type("one");
    type("two");
    saveAndLoad(store);
    byte[] sound = Files.readAllBytes(stored());
    var random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Files.write(stored(), JournalTest.damaged(sound, random.nextInt(sound.length), random));
      assertThat(store.load(file, text)).isEmpty();
    }
  }

  private void type(String string) {
    var changes = ChangeSet.of(Change.insert(text.length(), string));
    Selection before = Selection.at(text.length());
    var step = new Step(changes, changes.invert(text));
    text = changes.apply(text);
    history.add(step, before, Selection.at(text.length()), "Type", 7);
  }

  private void goTo(int state) {
    text = history.routeTo(state).apply(text);
    history.arrive(state);
  }

  private History saveAndLoad(UndoStore store) throws IOException {
    store.save(file, text, history.revisions(), history.current());
    return store.load(file, text).orElseThrow();
  }

  private List<String> states(History of) {
    var states = new ArrayList<String>();
    for (int state = 0; state < of.revisions().size(); state++) {
      states.add(of.routeTo(state).apply(text).toString());
    }
    return states;
  }

  private Path stored() {
    return folder.resolve(Disk.key(file) + ".undo");
  }
}
