package dev.jted.ui.view;

import dev.jted.diff.Diff;
import dev.jted.diff.Hunk;
import dev.jted.edit.Block;
import dev.jted.failure.Refusal;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Position;
import dev.jted.text.Text;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Navigation;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.GitMarks;
import dev.jted.workspace.document.View;
import java.util.List;

/** Going between the changes that the gutter marks, and taking them back. */
public final class GitCommands {
  private final Ui ui;
  private final Navigation navigation;
  private final GitMarks git;

  private GitCommands(Ui ui, Navigation navigation, GitMarks git) {
    this.ui = ui;
    this.navigation = navigation;
    this.git = git;
  }

  public static void install(Ui ui, Navigation navigation, GitMarks git) {
    var commands = new GitCommands(ui, navigation, git);
    Topic topic = ui.commands().topic("Git");
    topic.command("git.next-change", "Next change", "F7", () -> commands.step(true));
    topic.command("git.previous-change", "Previous change", "Shift+F7", () -> commands.step(false));
    topic.command("git.revert-change", "Revert the change at the cursor", "", commands::revert);
  }

  private void step(boolean forward) {
    View view = ui.workspace().view();
    int line = view.text().lineOf(view.selection().head());
    List<Hunk> hunks = forward ? hunks() : hunks().reversed();
    Hunk next =
        hunks.stream()
            .filter(hunk -> forward ? hunk.firstMarked() > line : hunk.lastMarked() < line)
            .findFirst()
            .orElse(hunks.getFirst());
    navigation.jumps().note();
    navigation.goTo(new Position(next.firstMarked(), 0));
  }

  private void revert() {
    View view = ui.workspace().view();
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
    Text text = ui.workspace().buffer().text();
    List<Hunk> hunks = ui.waiter().run(() -> "Comparing", () -> Diff.hunks(staged, text));
    if (hunks.isEmpty()) {
      throw new Refusal("This file has no changes.");
    }
    return hunks;
  }

  private Text staged() {
    return git.staged(ui.workspace().buffer())
        .orElseThrow(() -> new Refusal("Git does not track this file."));
  }
}
