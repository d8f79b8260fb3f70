package dev.jted.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.TextFiles;
import dev.jted.file.recovery.KeptFile;
import dev.jted.file.recovery.KeptRun;
import dev.jted.file.recovery.Recovery;
import dev.jted.file.recovery.RewriteStore;
import dev.jted.file.recovery.UndoStore;
import dev.jted.file.save.SafeSave;
import dev.jted.highlight.Kind;
import dev.jted.text.History;
import dev.jted.text.Position;
import dev.jted.text.Text;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.ViewPlace;
import dev.jted.workspace.pane.Dividers;
import dev.jted.workspace.pane.Layout;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import dev.jted.workspace.store.CursorPositions;
import dev.jted.workspace.store.ProjectCommands;
import dev.jted.workspace.store.SessionStore;
import dev.jted.workspace.store.StoredList;
import dev.jted.workspace.store.StoredSession;
import dev.jted.workspace.store.StoredSession.StoredPane;
import dev.jted.workspace.store.StoredSession.StoredTab;
import dev.jted.workspace.store.TrustedProjects;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The files in {@code version1} come from the first release, and never change. It edited and saved
 * a Windows-1252 file with a second hard link, and was killed during the next save. The session,
 * the rewrite, the macro and the lists of commands and of trust were written by commit d92acf6.
 */
class ReleasedFilesTest {
  /** Where the session and the rewrite were made. Their files are found by a folder that exists. */
  private static final Path ROOT = Path.of("/");

  private static final Path PROJECT = Path.of("/notes");
  private static final Path FILE = PROJECT.resolve("old.txt");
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
  void theCommandsAndTheAnswersOnTrustOpen() {
    assertThat(new ProjectCommands(folder.resolve("commands")).of(PROJECT))
        .containsExactly("true", "echo \"a\\b\" | wc -c");
    var trusted = new TrustedProjects(folder.resolve("trusted"));
    assertThat(trusted.answerFor(PROJECT)).contains(true);
    assertThat(trusted.answerFor(PROJECT.resolve("theirs"))).contains(false);
  }

  @Test
  void theSessionHasEveryPaneTabAndPlace() {
    StoredTab form = tab("form.txt", "1:2", "1:1");
    var left = List.of(tab("long.txt", "53:8", "50:1"), form, tab("déjà vu.txt", "2:5", "1:1"));
    var panes = List.of(new StoredPane(2, left), new StoredPane(0, List.of(form)));
    assertThat(new SessionStore(folder.resolve("sessions")).of(ROOT))
        .contains(new StoredSession(Layout.COLUMNS, Dividers.MIDDLE, 0, panes));
  }

  /** The run was {@code jted -e 'line.toUpperCase()' -i notes/d*}. */
  @Test
  void theKeptRewriteGivesEachFileItsOldBytes(@TempDir Path scratch) throws IOException {
    List<KeptRun> runs = new RewriteStore(folder.resolve("rewrites")).runsFrom(ROOT);
    assertThat(runs).singleElement().satisfies(run -> assertThat(run.writer()).isEmpty());
    List<Path> entries = runs.getFirst().entries();
    assertThat(entries).hasSize(2);
    assertRestores(entries.getFirst(), "déjà vu.txt", "un\ndeux\n", scratch);
    assertRestores(entries.getLast(), "drinks.txt", "café\r\nthé\r\n", scratch);
  }

  @Test
  void theSavedMacroDoesWhatWasRecorded(@TempDir Path root) throws IOException {
    Path macros = Files.createDirectories(root.resolve("home/.config/jted/macros"));
    Files.copy(folder.resolve("macros/tidy.js"), macros.resolve("tidy.js"));
    try (var rig = new Rig(root)) {
      rig.workspace.open(Files.writeString(root.resolve("work/form.txt"), "name = ann\nage = 7\n"));
      assertThat(rig.run("user.tidy").text()).isEqualTo("name = Zoë\nage = \"'s 8\n");
    }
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

  private static StoredTab tab(String name, String cursor, String top) {
    var place =
        new ViewPlace(Position.parse(cursor).orElseThrow(), Position.parse(top).orElseThrow());
    return new StoredTab(PROJECT.resolve(name), place);
  }

  /** Restores copies in a scratch folder, since restoring writes the file and deletes the entry. */
  private static void assertRestores(Path entry, String name, String old, Path scratch)
      throws IOException {
    KeptFile kept = KeptFile.read(entry);
    assertThat(kept.file()).isEqualTo(PROJECT.resolve(name));
    Path file = Files.writeString(scratch.resolve(name), old.toUpperCase(Locale.ROOT), ISO_8859_1);
    Path copy = Files.copy(entry, scratch.resolve("entry"));
    new KeptFile(copy, file, kept.before(), kept.written(), kept.hasBytes())
        .restore(new SafeSave(scratch));
    assertThat(file).content(ISO_8859_1).isEqualTo(old);
  }
}
