package dev.jted.workspace;

import dev.jted.edit.Indentation;
import dev.jted.edit.display.Folds;
import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.file.Loading;
import dev.jted.file.Stamp;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Format;
import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.project.Project;
import dev.jted.system.Environment;
import dev.jted.task.Tasks;
import dev.jted.text.Position;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.buffer.WorkspaceEvents;
import dev.jted.workspace.document.View;
import dev.jted.workspace.locations.LocationList;
import dev.jted.workspace.pane.BufferItem;
import dev.jted.workspace.pane.Pane;
import dev.jted.workspace.pane.Panes;
import dev.jted.workspace.settings.EditorConfig;
import dev.jted.workspace.settings.FileLanguages;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Preferences;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The open buffers and the panes that show them. Every buffer has a tab in at least one pane.
 *
 * <p>The hidden tabs of a restored session have unread buffers. Those are {@linkplain
 * Buffer#isLoading loading} as a large file is, so whoever waits for one has it read.
 */
public final class Workspace {
  public static final String REOPEN_HINT = "The palette has \"Reopen with another encoding\".";

  private final Environment environment;
  private final WorkspaceEvents events = new WorkspaceEvents();
  private final Notices notices;
  private final Tasks tasks;
  private final Storage storage;
  private final Panes panes;
  private final List<Buffer> buffers = new ArrayList<>();
  private final FileOpener opener = new FileOpener(this);
  private final ProjectSession session;
  private Settings settings = Settings.DEFAULT;
  private @Nullable LocationList locations;
  private Path folder;
  private int nextId;

  public Workspace(Environment environment) {
    this(environment, System::nanoTime);
  }

  public Workspace(Environment environment, LongSupplier nanoTime) {
    this.environment = environment;
    this.folder = environment.workingFolder();
    this.notices = new Notices(environment);
    this.tasks = new Tasks(notices::report, nanoTime);
    this.storage = new Storage(environment.folders(), tasks, notices);
    this.panes = new Panes(BufferItem.of(unnamed(Text.EMPTY, Format.DEFAULT)), events.arranged);
    this.session = new ProjectSession(this);
  }

  public Environment environment() {
    return environment;
  }

  public WorkspaceEvents events() {
    return events;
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

  public ProjectSession session() {
    return session;
  }

  public Settings settings() {
    return settings;
  }

  public List<Buffer> buffers() {
    return List.copyOf(buffers);
  }

  /** The buffer in the focused pane. */
  public Buffer buffer() {
    return panes.focused().bufferItem().buffer();
  }

  public View view() {
    return panes.focused().bufferItem().view();
  }

  /** A view of a buffer: the focused pane's if it has one. */
  public View viewOf(Buffer buffer) {
    return panes.itemsOf(buffer).getFirst().view();
  }

  /** The nearest git repository above the current file, or else the working folder. */
  public Path projectRoot() {
    return projectRootOf(buffer().path().orElse(folder));
  }

  public Path projectRootOf(Path file) {
    return Project.root(file, folder);
  }

  /** Makes a folder the project, for files that are in no repository. */
  public void workIn(Path project) {
    folder = project;
  }

  /** The one list of locations, if anything has made one. */
  public Optional<LocationList> locations() {
    return Optional.ofNullable(locations);
  }

  public LocationList requireLocations() {
    return locations()
        .orElseThrow(
            () -> new Refusal("There is no list of locations yet. A search or a build makes one."));
  }

  /** Replaces the list of locations with an empty one, for the caller to fill. */
  public LocationList newLocations(String title, LocationList.FoundIn foundIn) {
    locations().ifPresent(LocationList::close);
    locations = new LocationList(title, foundIn, buffers, environment::display);
    return locations;
  }

  Path folder() {
    return folder;
  }

  public Optional<Buffer> withId(int id) {
    return buffers.stream().filter(buffer -> buffer.id() == id).findAny();
  }

  /** Applies settings that differ only in how things are shown. */
  public void use(Settings next) {
    settings = next;
    events.settingsChanged.publish(next);
  }

  /** Applies settings, and recomputes each buffer's language and preferences. */
  public void apply(Settings next) {
    FileLanguages before = settings.fileLanguages();
    settings = next;
    for (Buffer buffer : buffers) {
      if (buffer.load().isDeferred()) {
        continue;
      }
      String path = buffer.path().map(Path::toString).orElse("");
      Language language = next.fileLanguages().of(path, buffer.text());
      if (buffer.chosenLanguage().isEmpty() && !language.equals(before.of(path, buffer.text()))) {
        buffer.use(language);
      }
      configure(buffer);
    }
    events.settingsChanged.publish(next);
  }

  /**
   * The buffer of a file, whichever path it was opened by. An unread one does not count: it has
   * nothing that the file does not have.
   */
  public Optional<Buffer> find(Path path) {
    return holderOf(path).filter(buffer -> !buffer.load().isDeferred());
  }

  /** The buffers that hold all of a file, by its path without links. */
  public Map<Path, Buffer> loadedFiles() {
    var loaded = new HashMap<Path, Buffer>();
    for (Buffer buffer : buffers) {
      if (!buffer.isLoading()) {
        buffer.path().ifPresent(path -> loaded.put(FilePaths.identity(path), buffer));
      }
    }
    return loaded;
  }

  /** Shows a file in the focused pane, where the user last left it. */
  public Buffer open(Path path) {
    Optional<Buffer> known = holderOf(path);
    if (known.isPresent() && !known.get().load().isDeferred()) {
      showInPlaceOfBlank(known.get());
      return known.get();
    }
    Loading loading = opener.begin(path);
    Buffer buffer = known.orElseGet(() -> unread(path));
    opener.fill(buffer, loading);
    showInPlaceOfBlank(buffer);
    opener.finishWhenLoaded(buffer);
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
    holderOf(path)
        .filter(other -> !other.equals(buffer) && other.load().isDeferred())
        .ifPresent(this::closeEverywhere);
    buffer.path().ifPresent(old -> locations().ifPresent(list -> list.renamed(old, path)));
    buffer.rename(path, environment.display(path));
    fitToFile(buffer);
  }

  void fitToFile(Buffer buffer) {
    buffer.checkWritable();
    guessLanguage(buffer, buffer.path().orElseThrow().toString());
    configure(buffer);
  }

  public void guessLanguage(Buffer buffer, String path) {
    Language language =
        buffer.chosenLanguage().orElse(settings.fileLanguages().of(path, buffer.text()));
    if (!language.equals(Languages.PLAIN)) {
      tasks.workers().execute(language::prepare);
      buffer.use(language);
    }
  }

  /** A snapshot that tells the language of any file: an open one's, or what opening would give. */
  public FileLanguages fileLanguages() {
    Map<String, Language> known =
        settings.get(Option.REMEMBER_PLACES) ? storage.choices().languages() : new HashMap<>();
    for (Buffer buffer : buffers) {
      if (!buffer.load().isDeferred()) {
        known.put(buffer.path().map(Path::toString).orElse(buffer.name()), buffer.language());
      }
    }
    return settings.fileLanguages().with(known);
  }

  /** Sets a language for good. Setting the one that would be guessed goes back to guessing. */
  public void chooseLanguage(Buffer buffer, Language language) {
    Language guess =
        settings.fileLanguages().of(buffer.path().map(Path::toString).orElse(""), buffer.text());
    buffer.choose(Optional.of(language).filter(chosen -> !chosen.equals(guess)));
    buffer.use(language);
    remember(buffer);
  }

  public void show(Buffer buffer) {
    if (buffer.isClosed()) {
      throw new Refusal(buffer.name() + " has been closed.");
    }
    Pane pane = panes.focused();
    if (pane.itemOf(buffer).isEmpty()) {
      List<BufferItem> elsewhere = panes.itemsOf(buffer);
      pane.adopt(elsewhere.isEmpty() ? BufferItem.of(buffer) : elsewhere.getFirst().split());
    }
    pane.show(pane.itemOf(buffer).orElseThrow());
  }

  /** Closes a tab, and its buffer if that was its last. Unsaved edits are then given up. */
  public void close(Pane pane, BufferItem tab) {
    Buffer buffer = tab.buffer();
    if (panes.itemsOf(buffer).size() == 1) {
      forget(buffer);
    }
    if (pane.bufferItems().size() == 1) {
      pane.adopt(BufferItem.of(unnamed(Text.EMPTY, Format.DEFAULT)));
    }
    pane.remove(tab);
  }

  /** Ends the run. Unsaved edits stay in their journals unless the user chose to give them up. */
  public void shutDown(boolean keepsJournals) {
    session.store();
    // The current buffer goes last, to be the most recent file.
    Collections.swap(buffers, buffers.indexOf(buffer()), buffers.size() - 1);
    buffers.forEach(buffer -> release(buffer, keepsJournals));
    storage.awaitTasks();
  }

  /** A buffer whose file is read once it is shown or waited for. The caller gives it a tab. */
  Buffer unread(Path path) {
    Buffer buffer = add();
    buffer.rename(path, environment.display(path));
    buffer.load().defer(() -> opener.readOrClose(buffer));
    return buffer;
  }

  /** Closes all of a buffer's tabs. Unsaved edits are given up. */
  public void closeEverywhere(Buffer buffer) {
    panes.all().forEach(pane -> pane.itemOf(buffer).ifPresent(tab -> close(pane, tab)));
  }

  void forget(Buffer buffer) {
    if (locations != null) {
      locations.closing(buffer);
    }
    release(buffer, false);
    buffers.remove(buffer);
  }

  private Optional<Buffer> holderOf(Path path) {
    for (Buffer buffer : buffers) {
      if (buffer.path().filter(own -> own.equals(path) || FilePaths.same(own, path)).isPresent()) {
        return Optional.of(buffer);
      }
    }
    return Optional.empty();
  }

  private void release(Buffer buffer, boolean keepsJournal) {
    remember(buffer);
    buffer.close(keepsJournal);
  }

  /** Stores the cursor, the folds and a chosen language for the next time the file is opened. */
  private void remember(Buffer buffer) {
    Optional<Path> path =
        buffer.path().filter(_ -> !buffer.load().isDeferred() && !buffer.isClosed());
    if (path.isPresent() && settings.get(Option.REMEMBER_PLACES)) {
      BufferItem tab = panes.itemsOf(buffer).getFirst();
      Position cursor = tab.place().cursor();
      Optional<Language> language = buffer.chosenLanguage();
      Text text = buffer.text();
      Folds folds = tab.view().folds();
      storage.later(
          "note the cursor's place",
          () -> {
            storage.places().remember(path.get(), cursor);
            storage.choices().remember(path.get(), language, text, folds);
          });
    }
  }

  private Buffer unnamed(Text text, Format format) {
    var contents = new Contents(text, format, Stamp.MISSING);
    Buffer buffer = add();
    buffer.fill(Loading.of(contents));
    buffer.load().finish();
    configure(buffer);
    return buffer;
  }

  private Buffer add() {
    var buffer = new Buffer(nextId++, storage.newJournal(), tasks, events);
    buffers.add(buffer);
    return buffer;
  }

  private void showInPlaceOfBlank(Buffer buffer) {
    Pane pane = panes.focused();
    BufferItem before = pane.bufferItem();
    boolean isOnlyBlank = before.buffer().isBlank() && pane.items().size() == 1;
    show(buffer);
    if (isOnlyBlank) {
      close(pane, before);
    }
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
