package dev.jted.ui.git;

import dev.jted.diff.Hunk;
import dev.jted.edit.Block;
import dev.jted.edit.conflict.ConflictParser;
import dev.jted.failure.Refusal;
import dev.jted.file.encoding.Format;
import dev.jted.git.Blame;
import dev.jted.git.StagedFile;
import dev.jted.system.Environment;
import dev.jted.text.ChangeSet;
import dev.jted.text.Position;
import dev.jted.text.Text;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.DiffViewer;
import dev.jted.ui.locations.LocationCommands;
import dev.jted.workspace.GitMarks;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.document.View;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The git commands: go to, show and revert changes, blame a line, and list changed files. */
public record GitCommands(Ui ui, GitMarks git) {
  private static final String REVERT = "Revert change";

  private record Comparison(StagedFile staged, List<Hunk> hunks) {}

  @FunctionalInterface
  private interface FileQuery<T> {
    T about(Path path, Format format) throws IOException;
  }

  public static void install(Ui ui, GitMarks git, LocationCommands locations) {
    var commands = new GitCommands(ui, git);
    Topic topic = ui.commands().topic("Git");
    topic.onBuffer("git.next-change", "Next conflict or change", "F7", () -> commands.step(true));
    topic.onBuffer(
        "git.previous-change",
        "Previous conflict or change",
        "Shift+F7",
        () -> commands.step(false));
    topic.onDocument("git.revert-change", "Revert the change at the cursor", "", commands::revert);
    topic.onBuffer(
        "git.show-change",
        "Show the old text of the change at the cursor",
        "",
        commands::showChange);
    topic.onBuffer("git.blame", "Who last changed this line (git blame)", "", commands::blame);
    topic.onBuffer("git.compare", "Compare with git's version", "", commands::showAll);
    topic.command(
        "git.changed-files",
        "List the changed files (git status)",
        "",
        () -> {
          ChangedFiles.list(ui);
          locations.focus();
        });
  }

  private void step(boolean forward) {
    View view = ui.view();
    Text text = view.text();
    int line = text.lineOf(view.selection().head());
    List<Block> conflicts = ui.waiter().run("Looking for conflicts", () -> conflictsIn(text));
    List<Block> all = withChanges(conflicts);
    List<Block> stops = forward ? all : all.reversed();
    Block next =
        stops.stream()
            .filter(stop -> forward ? stop.first() > line : stop.last() < line)
            .findFirst()
            .orElse(stops.getFirst());
    ui.jumps().note();
    ui.navigation().goTo(new Position(next.first(), 0));
    if (conflicts.contains(next)) {
      ui.notices()
          .info(
              "Conflict "
                  + (conflicts.indexOf(next) + 1)
                  + " of "
                  + conflicts.size()
                  + ". The palette has \"Conflict: take ours\", theirs and both.");
    }
  }

  /** Adds the changes that lie outside the conflicts, if git can tell them. */
  private List<Block> withChanges(List<Block> conflicts) {
    var stops = new ArrayList<>(conflicts);
    try {
      for (Hunk hunk : changes().hunks) {
        if (!touches(hunk, conflicts)) {
          stops.add(new Block(hunk.firstMarked(), hunk.lastMarked()));
        }
      }
    } catch (Refusal noMarks) {
      if (conflicts.isEmpty()) {
        throw noMarks;
      }
    }
    stops.sort(Comparator.comparingInt(Block::first));
    return stops;
  }

  private static List<Block> conflictsIn(Text text) {
    return ConflictParser.parse(text).stream()
        .map(each -> new Block(text.lineOf(each.from()), text.lineOf(each.theirs().to())))
        .toList();
  }

  private void showChange() {
    Comparison comparison = changes();
    Text now = comparison.staged.comparable(ui.view().text());
    Text old = undoing(atCursor(comparison), comparison.staged.text(), now).apply(now);
    DiffViewer.open(ui, "This change, from git's index (-) to your buffer (+)", old, now, () -> {});
  }

  private void showAll() {
    StagedFile staged = compare().staged;
    Text now = staged.comparable(ui.view().text());
    DiffViewer.open(ui, "From git's index (-) to your buffer (+)", staged.text(), now, () -> {});
  }

  private void blame() {
    Text text = ui.buffer().text();
    int line = Math.min(text.lastLine(), text.lineOf(ui.view().selection().head()));
    Environment environment = ui.environment();
    Optional<Blame> blame =
        ask("Asking git", (path, format) -> Blame.of(path, text, format, line, environment));
    ui.notices().info(blame.map(GitCommands::describe).orElse("This line is not committed yet."));
  }

  private static String describe(Blame blame) {
    LocalDate day = LocalDate.ofInstant(blame.time(), ZoneId.systemDefault());
    return blame.hash() + " " + blame.author() + ", " + day + ": " + blame.subject();
  }

  private void revert() {
    Comparison comparison = changes();
    Buffer buffer = ui.buffer();
    View view = ui.view();
    Text text = view.text();
    List<Hunk> chosen = atCursor(comparison);
    ChangeSet changes = undoing(chosen, comparison.staged.restorable(text), text);
    Format format =
        chosen.getFirst().newFrom() == 0 ? comparison.staged.formatOfFirstLine() : buffer.format();
    if (!format.equals(buffer.format())) {
      buffer.document().requireWritable();
      buffer.convert(changes, format, REVERT, EditOrigin.COMMAND);
    } else if (changes.apply(text).equals(text)) {
      throw new Refusal("These lines are as a checkout gives them. Git would add them with LF.");
    } else {
      view.apply(changes, REVERT);
    }
  }

  private static ChangeSet undoing(List<Hunk> hunks, Text before, Text after) {
    return ChangeSet.of(hunks.stream().map(hunk -> hunk.backward(before, after)).toList());
  }

  private List<Hunk> atCursor(Comparison comparison) {
    View view = ui.view();
    List<Block> blocks = Block.of(view.text(), view.selection());
    List<Hunk> chosen = comparison.hunks.stream().filter(hunk -> touches(hunk, blocks)).toList();
    if (chosen.isEmpty()) {
      throw new Refusal("The cursor is not on a changed line.");
    }
    return chosen;
  }

  private static boolean touches(Hunk hunk, List<Block> blocks) {
    return blocks.stream()
        .anyMatch(
            block -> block.first() <= hunk.lastMarked() && hunk.firstMarked() <= block.last());
  }

  private Comparison changes() {
    Comparison comparison = compare();
    if (comparison.hunks.isEmpty()) {
      throw new Refusal("This file has no changes.");
    }
    return comparison;
  }

  /** Compares the buffer with the index now, since the gutter's marks may be out of date. */
  private Comparison compare() {
    Text text = ui.buffer().text();
    return ask(
        "Comparing",
        (path, format) -> {
          StagedFile staged = git.staged(path, format);
          return new Comparison(staged, GitMarks.compare(staged, text));
        });
  }

  /** Waits for an answer about the current buffer's file. */
  private <T> T ask(String label, FileQuery<T> query) {
    Buffer buffer = ui.buffer();
    Path path = buffer.requirePath();
    Format format = buffer.format();
    if (buffer.text().length() > StagedFile.LARGEST) {
      throw StagedFile.tooLarge();
    }
    return ui.waiter().runOrRefuse(label, "run git", () -> query.about(path, format));
  }
}
