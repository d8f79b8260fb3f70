package dev.jted.ui.view;

import dev.jted.diff.Diff;
import dev.jted.diff.Hunk;
import dev.jted.edit.Block;
import dev.jted.failure.Refusal;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Position;
import dev.jted.text.Text;
import dev.jted.ui.Editor;
import dev.jted.ui.command.Topic;
import dev.jted.workspace.View;
import java.util.List;

/** Going between the changes that the gutter marks, and taking them back. */
public final class GitCommands {
  private final Editor editor;

  private GitCommands(Editor editor) {
    this.editor = editor;
  }

  public static void install(Editor editor) {
    var git = new GitCommands(editor);
    Topic topic = editor.commands().topic("Git");
    topic.command("git.next-change", "Next change", "F7", () -> git.step(true));
    topic.command("git.previous-change", "Previous change", "Shift+F7", () -> git.step(false));
    topic.command("git.revert-change", "Revert the change at the cursor", "", git::revert);
  }

  private void step(boolean forward) {
    View view = editor.workspace().view();
    int line = view.text().lineOf(view.selection().head());
    List<Hunk> hunks = forward ? hunks() : hunks().reversed();
    Hunk next =
        hunks.stream()
            .filter(hunk -> forward ? hunk.firstMarked() > line : hunk.lastMarked() < line)
            .findFirst()
            .orElse(hunks.getFirst());
    editor.jumps().note();
    editor.goTo(new Position(next.firstMarked(), 0));
  }

  private void revert() {
    View view = editor.workspace().view();
    Text text = view.text();
    List<Block> blocks = Block.of(text, view.selection());
    List<Change> changes =
        hunks().stream()
            .filter(
                hunk ->
                    blocks.stream()
                        .anyMatch(
                            block ->
                                block.first() <= hunk.lastMarked()
                                    && hunk.firstMarked() <= block.last()))
            .map(hunk -> hunk.backward(staged(), text))
            .toList();
    if (changes.isEmpty()) {
      throw new Refusal("The cursor is not on a changed line.");
    }
    view.apply(ChangeSet.of(changes), "Revert change");
  }

  /** Worked out afresh, since the gutter may be a few keys behind. */
  private List<Hunk> hunks() {
    Text staged = staged();
    Text text = editor.workspace().buffer().text();
    List<Hunk> hunks = editor.waiter().run(() -> "Comparing", () -> Diff.hunks(staged, text));
    if (hunks.isEmpty()) {
      throw new Refusal("This file has no changes.");
    }
    return hunks;
  }

  private Text staged() {
    return editor
        .git()
        .staged(editor.workspace().buffer())
        .orElseThrow(() -> new Refusal("Git does not track this file."));
  }
}
