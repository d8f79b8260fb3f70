package dev.jted.ui.script;

import dev.jted.edit.Edit;
import dev.jted.failure.Refusal;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.LineEnd;
import dev.jted.highlight.Span;
import dev.jted.project.Glob;
import dev.jted.scripting.Host;
import dev.jted.scripting.Keyboard;
import dev.jted.scripting.Locations;
import dev.jted.search.exact.Found;
import dev.jted.search.lines.LineSearch;
import dev.jted.system.Environment;
import dev.jted.terminal.input.Key;
import dev.jted.text.Change;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.command.Command;
import dev.jted.ui.core.Ui;
import dev.jted.ui.files.Saving;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.workspace.Searches;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.document.View;
import dev.jted.workspace.pane.Layout;
import dev.jted.workspace.rewrite.LineEndFitting;
import dev.jted.workspace.rewrite.RewriteTarget;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The editor API that scripts call. Each call runs on the owner's thread, and the script's thread
 * is parked until it is done.
 */
final class ScriptHost implements Host {
  private static final String LABEL = "Script";

  private final Ui ui;
  private final Workspace workspace;
  private final Saving saving;
  private final Scripting scripting;
  private final Registrations registrations;
  private final ScriptKeyboard keyboard;
  private final ScriptLocations locations;

  ScriptHost(Ui ui, Saving saving, LocationCommands list, Scripting scripting) {
    this.ui = ui;
    this.workspace = ui.workspace();
    this.saving = saving;
    this.scripting = scripting;
    this.registrations = scripting.registrations();
    this.keyboard = new ScriptKeyboard(ui, scripting);
    this.locations = new ScriptLocations(ui, list, this::buffer);
  }

  @Override
  public Keyboard keyboard() {
    return keyboard;
  }

  @Override
  public Locations locations() {
    return locations;
  }

  @Override
  public void print(String line) {
    scripting.print(line);
  }

  @Override
  public int activeBuffer() {
    return workspace.buffer().id();
  }

  @Override
  public List<Integer> buffers() {
    return workspace.buffers().stream().map(Buffer::id).toList();
  }

  /** A relative path counts from the project's root, as those that {@link #files} gives do. */
  @Override
  public int open(String path) {
    return workspace
        .open(
            new Environment(workspace.projectRoot(), workspace.environment().variables())
                .resolve(path))
        .id();
  }

  @Override
  public int create(String text) {
    int id = workspace.create(Text.EMPTY, Format.DEFAULT).id();
    replace(id, 0, 0, text);
    workspace.viewOf(buffer(id)).select(Selection.START);
    return id;
  }

  @Override
  public void show(int buffer) {
    workspace.show(buffer(buffer));
  }

  @Override
  public @Nullable String path(int buffer) {
    return buffer(buffer).path().map(Path::toString).orElse(null);
  }

  @Override
  public String language(int buffer) {
    return buffer(buffer).language().id();
  }

  @Override
  public boolean isModified(int buffer) {
    return buffer(buffer).isModified();
  }

  @Override
  public String text(int buffer) {
    return buffer(buffer).text().toString();
  }

  @Override
  public long length(int buffer) {
    return buffer(buffer).text().utf16Length();
  }

  @Override
  public int lineCount(int buffer) {
    Text text = buffer(buffer).text();
    return text.isEmpty() ? 0 : text.lastLine() + 1;
  }

  @Override
  public String line(int buffer, int index) {
    return buffer(buffer).text().line(index);
  }

  @Override
  public List<Span> selections(int buffer) {
    View view = workspace.viewOf(buffer(buffer));
    return view.selection().ranges().stream()
        .map(
            range ->
                new Span(view.text().toUtf16(range.anchor()), view.text().toUtf16(range.head())))
        .toList();
  }

  @Override
  public void select(int buffer, List<Span> spans) {
    if (spans.isEmpty()) {
      throw new Refusal("A selection needs at least one range.");
    }
    View view = workspace.viewOf(buffer(buffer));
    view.jump(
        Selection.of(
            spans.stream()
                .map(
                    span ->
                        new Range(
                            offset(view.text(), span.anchor()), offset(view.text(), span.head())))
                .toList(),
            0));
  }

  @Override
  public void replace(int buffer, long from, long to, String text) {
    if (to < from) {
      throw new Refusal("The span ends at " + to + ", before its start at " + from + ".");
    }
    Buffer target = buffer(buffer);
    long start = offset(target.text(), from);
    long end = offset(target.text(), to);
    if (target.text().lineCount() > 1 || target.format().lineEnd() != LineEnd.LF) {
      edit(target, edits -> edits.replace(start, end, text));
      return;
    }
    // With no line end to follow yet, the script's own decide.
    edit(target, edits -> edits.replace(Change.replace(start, end, text)));
    if (LineEndFitting.isAllCrlf(text)) {
      target.use(target.format().with(LineEnd.CRLF));
    }
  }

  @Override
  public void replaceLines(int buffer, SortedMap<Integer, List<String>> replacements) {
    edit(buffer(buffer), edits -> edits.replaceLines(replacements));
  }

  @Override
  public void save(int buffer) {
    saving.saveOrRefuse(buffer(buffer));
  }

  @Override
  public String layout() {
    return workspace.panes().layout().id();
  }

  @Override
  public void layout(String name) {
    workspace
        .panes()
        .arrange(
            Stream.of(Layout.values())
                .filter(layout -> layout.id().equals(name))
                .findAny()
                .orElseThrow(
                    () ->
                        new Refusal(
                            "The layouts are single, columns, rows and grid, not " + name + ".")));
  }

  @Override
  public List<String> commands() {
    return ui.commands().all().stream().map(Command::name).toList();
  }

  @Override
  public void run(String command) {
    keyboard.run(ui.commands().named(command));
  }

  @Override
  public Optional<CompletionStage<?>> unfinished() {
    return ui.waiter().takeUnfinished();
  }

  @Override
  public OptionalInt callbackOf(String command) {
    return registrations.callbackOf(command);
  }

  @Override
  public void define(String name, String title, int callback) {
    Runnable action = () -> scripting.call(callback, workspace.buffer());
    registrations.addCommand(
        name,
        callback,
        ui.commands().define(name, title, action, view -> view.equals(workspace.view())));
  }

  @Override
  public void bind(String key, String command) {
    registrations.add(ui.commands().bind(Key.parse(key), command));
  }

  @Override
  public void onOpen(int callback) {
    registrations.add(callback, scripting.onOpen(callback));
  }

  @Override
  public void beforeSave(int callback) {
    registrations.add(
        callback, saving.beforeSave(buffer -> scripting.callBeforeSave(callback, buffer)));
  }

  @Override
  public void message(String text) {
    workspace.notices().info(text);
  }

  @Override
  public List<String> files(String glob) {
    Path root = workspace.projectRoot();
    return ui.waiter()
        .run(
            "Listing files",
            () ->
                RewriteTarget.inProject(root, Glob.parse(glob), List.of()).stream()
                    .map(RewriteTarget::name)
                    .toList());
  }

  @Override
  public List<Found> search(String query, int limit) {
    try (LineSearch search =
        Searches.inProject(workspace, Searches.snapshots(Searches.unsaved(workspace)))) {
      return ui.waiter().run("Searching", () -> search.await(query, limit)).stream()
          .map(
              hit ->
                  new Found(
                      hit.name(),
                      hit.line() + 1,
                      hit.column() + 1,
                      hit.text(),
                      hit.isDefinition(),
                      hit.isNear()))
          .toList();
    }
  }

  private void edit(Buffer buffer, Function<ScriptEdits, Edit> call) {
    scripting.include(buffer);
    View view = workspace.viewOf(buffer);
    String newline = buffer.format().lineEnd().inText();
    view.apply(
        call.apply(new ScriptEdits(view.text(), view.selection(), newline)),
        LABEL,
        EditOrigin.SCRIPT);
  }

  private Buffer buffer(int id) {
    return workspace
        .withId(id)
        .map(ui::awaitLoaded)
        .filter(buffer -> !buffer.isClosed())
        .orElseThrow(() -> new Refusal("That buffer has been closed."));
  }

  private static long offset(Text text, long index) {
    if (index < 0 || index > text.utf16Length()) {
      throw new Refusal(
          "Offset " + index + " is outside the text, whose length is " + text.utf16Length() + ".");
    }
    return text.fromUtf16(index);
  }
}
