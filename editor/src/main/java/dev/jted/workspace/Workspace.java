package dev.jted.workspace;

import dev.jted.edit.Indentation;
import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.file.Loading;
import dev.jted.file.Stamp;
import dev.jted.file.TextFiles;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Format;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.project.Project;
import dev.jted.system.Environment;
import dev.jted.task.Tasks;
import dev.jted.text.Position;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import dev.jted.workspace.locations.LocationList;
import dev.jted.workspace.pane.Pane;
import dev.jted.workspace.pane.Panes;
import dev.jted.workspace.pane.Tab;
import dev.jted.workspace.settings.EditorConfig;
import dev.jted.workspace.settings.FileLanguages;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Preferences;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The open buffers and the panes that show them. Every buffer has a tab in at least one pane. */
public final class Workspace {
  public static final String REOPEN_HINT = "The palette has \"Reopen with another encoding\".";

  private final Environment environment;
  private final Notices notices;
  private final Tasks tasks;
  private final Storage storage;
  private final Panes panes;
  private final List<Buffer> buffers = new ArrayList<>();
  private final List<Consumer<Buffer>> openListeners = new ArrayList<>();
  private Settings settings = Settings.DEFAULT;
  private @Nullable LocationList locations;
  private Path folder;
  private int nextId;

  public Workspace(Environment environment) {
    this.environment = environment;
    this.folder = environment.workingFolder();
    this.notices = new Notices(environment);
    this.tasks = new Tasks(notices::report);
    this.storage = new Storage(environment.folders(), tasks, notices);
    this.panes = new Panes(Tab.of(unnamed(Text.EMPTY, Format.DEFAULT)));
  }

  public Environment environment() {
    return environment;
  }

  public Notices notices() {
    return notices;
  }

  public Tasks tasks() {
    return tasks;
  }

  public Storage storage() {
    return storage;
  }

  public Panes panes() {
    return panes;
  }

  public Settings settings() {
    return settings;
  }

  public List<Buffer> buffers() {
    return List.copyOf(buffers);
  }

  /** The buffer in the focused pane. */
  public Buffer buffer() {
    return panes.focused().tab().buffer();
  }

  public View view() {
    return panes.focused().tab().view();
  }

  /** A view of a buffer: the focused pane's if it has one. */
  public View viewOf(Buffer buffer) {
    return panes.tabsOf(buffer).getFirst().view();
  }

  /** The nearest git repository above the current file, or else the working folder. */
  public Path projectRoot() {
    return Project.root(buffer().path().orElse(folder), folder);
  }

  /** Makes a folder the project, for files that are in no repository. */
  public void workIn(Path project) {
    folder = project;
  }

  /** The one list of locations, if anything has made one. */
  public Optional<LocationList> locations() {
    return Optional.ofNullable(locations);
  }

  /** Replaces the list of locations with an empty one, for the caller to fill. */
  public LocationList newLocations(String title, LocationList.FoundIn foundIn) {
    locations().ifPresent(LocationList::close);
    locations = new LocationList(title, foundIn, buffers, environment::display);
    return locations;
  }

  public Optional<Buffer> withId(int id) {
    return buffers.stream().filter(buffer -> buffer.id() == id).findAny();
  }

  /** Tells the listener of each file that is opened from now on, once all of it is loaded. */
  public void onOpen(Consumer<Buffer> listener) {
    openListeners.add(listener);
  }

  /** Takes on settings that differ only in how things are shown. */
  public void use(Settings next) {
    settings = next;
  }

  /** Takes on settings, and works out anew how each buffer is written. */
  public void apply(Settings next) {
    FileLanguages before = settings.fileLanguages();
    settings = next;
    for (Buffer buffer : buffers) {
      String path = buffer.path().map(Path::toString).orElse("");
      Language language = next.fileLanguages().of(path, buffer.text());
      if (!language.equals(before.of(path, buffer.text()))) {
        buffer.use(language);
      }
      configure(buffer);
    }
  }

  /** The buffer of a file, whichever path it was opened by. */
  public Optional<Buffer> find(Path path) {
    for (Buffer buffer : buffers) {
      if (buffer.path().filter(own -> own.equals(path) || FilePaths.same(own, path)).isPresent()) {
        return Optional.of(buffer);
      }
    }
    return Optional.empty();
  }

  /** Shows a file in the focused pane, where the user last left it. */
  public Buffer open(Path path) {
    Optional<Buffer> known = find(path);
    if (known.isPresent()) {
      show(known.get());
      return known.get();
    }
    Loading loading;
    try {
      // The rest starts with the next batch, so that its collections do not hold up the first
      // frame.
      loading = TextFiles.begin(path, rest -> tasks.execute(() -> tasks.workers().execute(rest)));
    } catch (IOException e) {
      throw Refusal.cannot("open " + environment.display(path), e);
    }
    Buffer buffer = add(loading);
    locate(buffer, path);
    buffer.doubt().ifPresent(doubt -> notices.hint(doubt + ". " + REOPEN_HINT));
    showInPlaceOfBlank(buffer);
    View view = view();
    if (loading.whole().isDone()) {
      loaded(buffer, view);
    } else {
      var _ =
          loading
              .whole()
              .whenCompleteAsync((_, _) -> tasks.guarded(() -> loaded(buffer, view)), tasks);
    }
    return buffer;
  }

  /** Shows a new buffer that has no file. Its text counts as saved. */
  public Buffer create(Text text, Format format) {
    Buffer buffer = unnamed(text, format);
    if (text.isEmpty()) {
      show(buffer);
    } else {
      showInPlaceOfBlank(buffer);
    }
    return buffer;
  }

  /** Gives a buffer a file, and with it a name, a language and permissions. */
  public void locate(Buffer buffer, Path path) {
    buffer.rename(path, environment.display(path));
    buffer.checkWritable();
    guessLanguage(buffer, path.toString());
    configure(buffer);
  }

  public void guessLanguage(Buffer buffer, String path) {
    Language language = settings.fileLanguages().of(path, buffer.text());
    if (!language.equals(Languages.PLAIN)) {
      buffer.use(language);
    }
  }

  public void show(Buffer buffer) {
    Pane pane = panes.focused();
    if (pane.tabOf(buffer).isEmpty()) {
      List<Tab> elsewhere = panes.tabsOf(buffer);
      pane.adopt(elsewhere.isEmpty() ? Tab.of(buffer) : elsewhere.getFirst().split());
    }
    pane.show(pane.tabOf(buffer).orElseThrow());
  }

  /** Closes a tab, and its buffer if that was its last. Unsaved edits are then given up. */
  public void close(Pane pane, Tab tab) {
    Buffer buffer = tab.buffer();
    if (panes.tabsOf(buffer).size() == 1) {
      locations().ifPresent(list -> list.closing(buffer));
      release(buffer, false);
      buffers.remove(buffer);
    }
    if (pane.tabs().size() == 1) {
      pane.adopt(Tab.of(unnamed(Text.EMPTY, Format.DEFAULT)));
    }
    pane.remove(tab);
  }

  /** Ends the run. Unsaved edits stay in their journals unless the user chose to give them up. */
  public void shutDown(boolean keepsJournals) {
    // The current buffer goes last, to be the most recent file.
    Collections.swap(buffers, buffers.indexOf(buffer()), buffers.size() - 1);
    buffers.forEach(buffer -> release(buffer, keepsJournals));
    storage.finishChores();
  }

  private void release(Buffer buffer, boolean keepsJournal) {
    Position position = Position.of(buffer.text(), viewOf(buffer).selection().head());
    buffer
        .path()
        .filter(_ -> settings.get(Option.REMEMBER_PLACES))
        .ifPresent(
            path ->
                storage.later(
                    "note the cursor's place", () -> storage.places().remember(path, position)));
    buffer.close(keepsJournal);
  }

  private Buffer unnamed(Text text, Format format) {
    var contents = new Contents(text, format, Stamp.MISSING);
    Buffer buffer = add(Loading.of(contents));
    buffer.load().finish();
    configure(buffer);
    return buffer;
  }

  private Buffer add(Loading loading) {
    var buffer = new Buffer(nextId++, loading, storage.newJournal(), tasks);
    buffers.add(buffer);
    return buffer;
  }

  private void showInPlaceOfBlank(Buffer buffer) {
    Pane pane = panes.focused();
    Tab before = pane.tab();
    show(buffer);
    if (before.buffer().isBlank() && pane.tabs().size() == 2) {
      close(pane, before);
    }
  }

  private void loaded(Buffer buffer, View view) {
    if (buffer.isClosed()) {
      return;
    }
    buffer.load().finish();
    Path path = buffer.path().orElseThrow();
    if (buffer.document().history().isUnused()) {
      if (!buffer.saved().stamp().exists()) {
        buffer.use(buffer.preferences().config().formatOfNewFile());
      } else if (settings.get(Option.KEEP_UNDO)) {
        storage.undoStore().load(path, buffer.text()).ifPresent(buffer.saved()::resume);
      }
    }
    if (view.selection().equals(Selection.START) && settings.get(Option.REMEMBER_PLACES)) {
      storage
          .places()
          .of(path)
          .ifPresent(place -> view.jump(Selection.at(place.in(buffer.text()))));
    }
    if (locations != null) {
      locations.opened(buffer);
    }
    List.copyOf(openListeners).forEach(listener -> listener.accept(buffer));
  }

  private void configure(Buffer buffer) {
    EditorConfig config = EditorConfig.NONE;
    try {
      if (buffer.path().isPresent() && settings.get(Option.EDITORCONFIG)) {
        config = EditorConfig.of(buffer.path().get());
      }
    } catch (IOException e) {
      notices.report(Refusal.cannot("apply .editorconfig", e));
    }
    buffer.prefer(
        new Preferences(
            settings,
            config,
            Indentation.detect(buffer.text()),
            buffer.preferences().chosenIndent()));
  }
}
