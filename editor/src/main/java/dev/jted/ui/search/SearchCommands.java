package dev.jted.ui.search;

import dev.jted.search.exact.Finder;
import dev.jted.ui.Editor;
import dev.jted.ui.command.Topic;
import dev.jted.ui.review.Reviews;
import dev.jted.ui.search.Finding.Switch;
import dev.jted.workspace.rewrite.Rewrite;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Fuzzy search, and exact find and replace. */
public final class SearchCommands {
  private final Editor editor;
  private final Reviews reviews;
  private final Finding finding;
  private @Nullable FindBar bar;

  private SearchCommands(Editor editor, Reviews reviews) {
    this.editor = editor;
    this.reviews = reviews;
    this.finding = new Finding(editor);
  }

  public static void install(Editor editor, Reviews reviews) {
    new SearchCommands(editor, reviews).declare();
  }

  private void declare() {
    Topic topic = editor.commands().topic("Searching");
    topic.command(
        "file.find", "Open a file by fuzzy name", "Ctrl+O", () -> FilePicker.open(editor));
    topic.command(
        "search.buffers",
        "Search lines in open files, fuzzily",
        "Ctrl+F",
        () -> LinePicker.inBuffers(editor));
    topic.command(
        "search.project",
        "Search lines in the project, fuzzily",
        "Ctrl+P",
        () -> LinePicker.inProject(editor));
    topic.command("find.open", "Find and replace", "Ctrl+R", () -> bar().open());
    topic.command("find.next", "Find next", "F3", () -> bar().step(true));
    topic.command("find.previous", "Find previous", "Shift+F3", () -> bar().step(false));

    Topic inBar = editor.commands().topic("In the find bar", FindBar.CONTEXT);
    inBar.command("find.case", "Find: match case", "Alt+C", () -> bar().toggle(Switch.CASE));
    inBar.command("find.word", "Find: whole words", "Alt+W", () -> bar().toggle(Switch.WORD));
    inBar.command(
        "find.regex", "Find: regular expression", "Alt+R", () -> bar().toggle(Switch.REGEX));
    inBar.command("replace.one", "Replace this match", "", () -> replace(finding::replaceOne));
    inBar.command(
        "replace.all",
        "Replace all in the buffer",
        "Alt+A",
        () ->
            replace(
                replacement -> {
                  finding.replaceAll(replacement);
                  editor.stage().stack().focusCentre();
                }));
    inBar.command(
        "replace.project",
        "Replace all in the project",
        "Alt+P",
        () -> replace(this::replaceInProject));
  }

  /** Nothing is replaced unless the bar shows with what. */
  private void replace(Consumer<String> with) {
    if (editor.stage().stack().isOpen(bar())) {
      with.accept(bar().settle());
    } else {
      bar().open();
    }
  }

  private void replaceInProject(String replacement) {
    Finder finder = finding.require();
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

  private FindBar bar() {
    if (bar == null) {
      bar = new FindBar(editor, finding);
    }
    return bar;
  }
}
