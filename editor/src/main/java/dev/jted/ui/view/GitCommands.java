package dev.jted.ui.view;

import dev.jted.diff.Hunk;
import dev.jted.edit.Block;
import dev.jted.failure.Refusal;
import dev.jted.file.encoding.Format;
import dev.jted.git.StagedFile;
import dev.jted.text.ChangeSet;
import dev.jted.text.Position;
import dev.jted.text.Text;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Navigation;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.GitMarks;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Going between the changes that the gutter marks, and taking them back. */
public final class GitCommands {
  private static final String REVERT = "Revert change";

  private final Ui ui;
  private final Navigation navigation;
  private final GitMarks git;

  private record Comparison(StagedFile staged, List<Hunk> hunks) {}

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
    List<Hunk> all = compare().hunks;
    List<Hunk> hunks = forward ? all : all.reversed();
    Hunk next =
        hunks.stream()
            .filter(hunk -> forward ? hunk.firstMarked() > line : hunk.lastMarked() < line)
            .findFirst()
            .orElse(hunks.getFirst());
    navigation.jumps().note();
    navigation.goTo(new Position(next.firstMarked(), 0));
  }

  private void revert() {
    Comparison comparison = compare();
    Buffer buffer = ui.workspace().buffer();
    View view = ui.workspace().view();
    Text text = view.text();
    List<Block> blocks = Block.of(text, view.selection());
    List<Hunk> chosen = comparison.hunks.stream().filter(hunk -> touches(hunk, blocks)).toList();
    if (chosen.isEmpty()) {
      throw new Refusal("The cursor is not on a changed line.");
    }
    Text restorable = comparison.staged.restorable(text);
    ChangeSet changes =
        ChangeSet.of(chosen.stream().map(hunk -> hunk.backward(restorable, text)).toList());
    Format format =
        chosen.getFirst().newFrom() == 0 ? comparison.staged.formatOfFirstLine() : buffer.format();
    if (!format.equals(buffer.format())) {
      buffer.document().requireWritable();
      buffer.convert(changes, format, REVERT);
    } else if (changes.apply(text).equals(text)) {
      throw new Refusal("These lines are as a checkout gives them. Git would add them with LF.");
    } else {
      view.apply(changes, REVERT);
    }
  }

  private static boolean touches(Hunk hunk, List<Block> blocks) {
    return blocks.stream()
        .anyMatch(
            block -> block.first() <= hunk.lastMarked() && hunk.firstMarked() <= block.last());
  }

  /** Git is asked afresh: the gutter may be behind the keys, the index or the attributes. */
  private Comparison compare() {
    Buffer buffer = ui.awaitLoaded(ui.workspace().buffer());
    Path path = buffer.path().orElseThrow(() -> new Refusal("This buffer has no file."));
    Text text = buffer.text();
    Format format = buffer.format();
    if (text.length() > StagedFile.LARGEST) {
      throw StagedFile.tooLarge();
    }
    try {
      return ui.waiter().run(() -> "Comparing", () -> compare(git.staged(path, format), text));
    } catch (IOException e) {
      throw Refusal.cannot("run git", e);
    }
  }

  private static Comparison compare(StagedFile staged, Text text) {
    List<Hunk> hunks = GitMarks.compare(staged, text);
    if (hunks.isEmpty()) {
      throw new Refusal("This file has no changes.");
    }
    return new Comparison(staged, hunks);
  }
}
