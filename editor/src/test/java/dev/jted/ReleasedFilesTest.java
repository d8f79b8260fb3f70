package dev.jted;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.TextFiles;
import dev.jted.file.recovery.Recovery;
import dev.jted.file.recovery.UndoStore;
import dev.jted.file.save.SafeSave;
import dev.jted.highlight.Kind;
import dev.jted.text.History;
import dev.jted.text.Position;
import dev.jted.text.Text;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import dev.jted.workspace.store.CursorPositions;
import dev.jted.workspace.store.StoredList;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/**
 * The files in {@code version1} come from the first release, and never change. It edited and saved
 * a Windows-1252 file with a second hard link, and was killed during the next save.
 */
class ReleasedFilesTest {
  private static final Path FILE = Path.of("/notes/old.txt");
  private static final Text SAVED = Text.of("un café au lait\r\ndéjà vu encore\r\n");

  private final Path folder =
      Path.of(Objects.requireNonNull(getClass().getResource("/version1")).toURI());

  ReleasedFilesTest() throws URISyntaxException {}

  @Test
  void theJournalReplays() throws IOException {
    Recovery recovery = Recovery.find(folder, FILE).getFirst();
    assertThat(recovery.format().encoding().label()).isEqualTo("Windows-1252");
    assertThat(recovery.replay(SAVED))
        .isEqualTo(new Recovery.Replay(Text.of("pas " + SAVED), Recovery.Basis.CURRENT, false));
  }

  @Test
  void theUndoHistoryLeadsBackToTheStart() {
    History history = new UndoStore(folder).load(FILE, SAVED).orElseThrow();
    assertThat(history.routeTo(0).apply(SAVED)).hasToString("café au lait\r\ndéjà vu\r\n");
  }

  @Test
  void theBackupHoldsTheLastSave() throws IOException {
    Path backup = new SafeSave(folder).interruptedBackup(FILE).orElseThrow();
    assertThat(TextFiles.read(backup).text()).isEqualTo(SAVED);
  }

  @Test
  void theListsOpen() {
    assertThat(new CursorPositions(folder.resolve("places")).of(FILE))
        .contains(new Position(1, 14));
    assertThat(new StoredList(folder.resolve("console-history"), 9).entries())
        .containsExactly("'a\\\\n' + 1");
  }

  @Test
  void everyOptionOfTheSettingsStillCounts() throws IOException {
    String written = Files.readString(folder.resolve("settings"));
    String allSet = written.replaceAll("(?m)^# (\\S+ = \\S+)$", "$1");
    Settings settings = Settings.parse(Text.of(allSet.replace("= true", "= false")));
    assertThat(Settings.parse(Text.of(written)).mistakes()).isEmpty();
    assertThat(settings.mistakes()).isEmpty();
    assertThat(settings.bindings()).hasSize(1);
    assertThat(settings.get(Option.REMEMBER_PLACES)).isFalse();
  }

  @Test
  void everyEntryOfAThemeStillCounts() throws IOException {
    Theme dark = Theme.shipped("mocha");
    Theme theme = dark.with(TextFiles.read(folder.resolve("latte.theme")).text());
    assertThat(theme.mistakes()).isEmpty();
    assertThat(theme.of(Kind.KEYWORD)).isNotEqualTo(dark.of(Kind.KEYWORD));
    assertThat(theme.of(Face.ERROR)).isNotEqualTo(dark.of(Face.ERROR));
  }
}
