package dev.jted.ui.search;

import dev.jted.failure.Refusal;
import dev.jted.search.exact.Finder;
import dev.jted.ui.PaneGrid;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.ui.review.Reviews;
import dev.jted.ui.search.FindState.Switch;
import dev.jted.workspace.rewrite.Rewrite;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The commands for fuzzy search, and for exact find and replace. */
public final class SearchCommands {
  private final Ui ui;

  private final Reviews reviews;
  private final FindState findState;
  private final LocationCommands locations;
  private @Nullable FindBar bar;
  private @Nullable ProjectFindBar projectBar;

  private SearchCommands(Ui ui, Reviews reviews, LocationCommands locations) {
    this.locations = locations;
    this.ui = ui;

    this.reviews = reviews;
    this.findState = new FindState(ui);
  }

  public static void install(Ui ui, PaneGrid grid, Reviews reviews, LocationCommands locations) {
    var commands = new SearchCommands(ui, reviews, locations);
    commands.declare();
    grid.decorate(commands.findState);
  }

  private void declare() {
    Topic topic = ui.commands().topic("Searching");
    topic.command("file.find", "Open a file by fuzzy name", "Ctrl+O", () -> FilePicker.open(ui));
    topic.command(
        "search.buffers",
        "Search lines in open files, fuzzily",
        "Ctrl+F",
        () -> LinePicker.inBuffers(ui, locations));
    topic.command(
        "search.project",
        "Search lines in the project, fuzzily",
        "Ctrl+P",
        () -> LinePicker.inProject(ui, locations));
    topic.command(
        "find.project",
        "Find exactly in the project",
        "Alt+F Ctrl+Shift+F",
        () -> projectBar().open());
    topic.onBuffer("find.open", "Find and replace", "Ctrl+R", () -> bar().open());
    topic.onBuffer("find.next", "Find next", "F3", () -> bar().step(true));
    topic.onBuffer("find.previous", "Find previous", "Shift+F3", () -> bar().step(false));

    Topic inBar = ui.commands().topic("In the find bar", FindBar.CONTEXT);
    inBar.onBuffer("find.case", "Find: match case", "Alt+C", () -> toggle(Switch.CASE));
    inBar.onBuffer("find.word", "Find: whole words", "Alt+W", () -> toggle(Switch.WORD));
    inBar.onBuffer("find.regex", "Find: regular expression", "Alt+R", () -> toggle(Switch.REGEX));
    inBar.onBuffer(
        "find.selection", "Find: in the selection only", "Alt+L", () -> bar().toggleScope());
    inBar.onBuffer("replace.one", "Replace this match", "", () -> replace(findState::replaceOne));
    inBar.onBuffer(
        "replace.all", "Replace all in the buffer", "Alt+A", () -> replace(bar()::replaceAll));
    inBar.onBuffer(
        "replace.project",
        "Replace all in the project",
        "Alt+P",
        () -> replace(this::replaceInProject));
  }

  /** Replaces if the bar is open, and otherwise opens it, so the replacement is always seen. */
  private void replace(Consumer<String> with) {
    if (ui.stack().isOpen(bar())) {
      with.accept(bar().finishTyping());
    } else {
      bar().open();
    }
  }

  private void replaceInProject(String replacement) {
    Finder finder = findState.require();
    if (findState.scope().isOn(ui.view())) {
      throw new Refusal("Turn \"in selection\" off to replace in the whole project.");
    }
    reviews.askForFiles(
        glob ->
            reviews.inProject(
                "Replace",
                glob,
                (_, contents) ->
                    Rewrite.replacing(
                        contents.text(),
                        finder,
                        replacement,
                        contents.format().lineEnd().inText())));
  }

  private void toggle(Switch which) {
    if (projectBar != null && ui.stack().isOpen(projectBar)) {
      findState.toggle(which);
      findState.dismiss();
    } else {
      bar().toggle(which);
    }
  }

  private ProjectFindBar projectBar() {
    if (projectBar == null) {
      projectBar = new ProjectFindBar(ui, findState, locations);
    }
    return projectBar;
  }

  private FindBar bar() {
    if (bar == null) {
      bar = new FindBar(ui, findState);
    }
    return bar;
  }
}
