package dev.jted.ui.review;

import dev.jted.failure.Refusal;
import dev.jted.project.Glob;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Prompt;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.files.Saving;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.rewrite.AppliedRewrite;
import dev.jted.workspace.rewrite.FileChange;
import dev.jted.workspace.rewrite.Proposal;
import dev.jted.workspace.rewrite.RewriteTarget;
import dev.jted.workspace.rewrite.WrittenFiles;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs a rewrite over several files, has the user review it, applies it, and can take it back. */
public final class Reviews {
  private static final int MOST_NAMED = 5;

  /**
   * Changes that take an applied rewrite back. Clean buffers are saved if the rewrite saved them.
   */
  private record UndoEntry(String label, List<FileChange> inverse, boolean saves) {}

  private final Ui ui;
  private final Saving saving;
  private final Deque<UndoEntry> applied = new ArrayDeque<>();
  private String lastGlob = "";

  private Reviews(Ui ui, Saving saving) {
    this.ui = ui;
    this.saving = saving;
  }

  public static Reviews install(Ui ui, Saving saving) {
    var reviews = new Reviews(ui, saving);
    ui.commands()
        .topic("Undo")
        .command("project.undo", "Undo the last change to several files", "Alt+U", reviews::undo);
    return reviews;
  }

  public void askForFiles(Consumer<String> answered) {
    Prompt.ask(
            ui,
            "In files (such as *.js src/**; empty for all)",
            lastGlob,
            glob -> {
              parse(glob);
              lastGlob = glob;
              answered.accept(glob);
            })
        .selectAll();
  }

  /** Reviews a rewrite of the open buffers, and leaves them unsaved. */
  public void inBuffers(String label, Proposal.Rewriter rewriter) {
    propose(label, openBuffers(), rewriter, false);
  }

  /** Reviews a rewrite of the given files, and writes them. */
  public void inFiles(String label, List<RewriteTarget> targets, Proposal.Rewriter rewriter) {
    propose(label, () -> targets, rewriter, true);
  }

  /** Reviews a rewrite of the project. A buffer with unsaved edits is changed, not its file. */
  public void inProject(String label, String glob, Proposal.Rewriter rewriter) {
    propose(label, projectFiles(glob), rewriter, true);
  }

  /** A snapshot of the open buffers, for a worker. */
  public Supplier<List<RewriteTarget>> openBuffers() {
    List<RewriteTarget> buffers = openSources();
    return () -> buffers;
  }

  /** The project's files that match a glob, which a worker lists. Open buffers stand for theirs. */
  public Supplier<List<RewriteTarget>> projectFiles(String glob) {
    Path root = ui.workspace().projectRoot();
    List<RewriteTarget> buffers = openSources();
    Glob files = parse(glob);
    return () -> RewriteTarget.inProject(root, files, buffers);
  }

  /**
   * Reviews changes that only make sense together: if one of those chosen cannot be made, the
   * others are taken back. The listener hears whether they were made.
   */
  public void asOne(String label, List<FileChange> changes, Consumer<Boolean> listener) {
    Consumer<List<FileChange>> accepted =
        chosen -> {
          AppliedRewrite application = applyForUndo(chosen, label, true);
          boolean isWhole = application.skipped().isEmpty();
          if (!isWhole && (application.inverse().isEmpty() || undo())) {
            ui.notices().error("Nothing changed. Cannot edit " + some(application.skipped()));
          }
          listener.accept(isWhole);
        };
    ui.stack()
        .push(new Review(ui, label, changes, accepted).onDismissal(() -> listener.accept(false)));
  }

  private static Glob parse(String glob) {
    try {
      return Glob.parse(glob);
    } catch (IllegalArgumentException e) {
      throw Refusal.cannot("use the pattern " + glob, e);
    }
  }

  private List<RewriteTarget> openSources() {
    return ui.workspace().buffers().stream()
        .map(ui::awaitLoaded)
        .filter(buffer -> !buffer.isClosed())
        .map(RewriteTarget::of)
        .toList();
  }

  private void propose(
      String label,
      Supplier<List<RewriteTarget>> sources,
      Proposal.Rewriter rewriter,
      boolean saves) {
    var done = new AtomicInteger();
    Proposal proposal =
        ui.waiter()
            .run(
                () -> label + ": " + Labels.count(done.get(), "file") + " read",
                () -> Proposal.of(sources.get(), rewriter, done::set));
    if (!proposal.problems().isEmpty()) {
      ui.notices().error("Could not read " + some(proposal.problems()));
    } else if (!proposal.unwritable().isEmpty()) {
      ui.notices().error("Applying will skip " + some(proposal.unwritable()));
    } else if (proposal.changes().isEmpty()) {
      ui.notices().info("No file would change.");
    }
    if (!proposal.changes().isEmpty()) {
      ui.stack()
          .push(
              new Review(
                  ui,
                  label,
                  proposal.changes(),
                  chosen -> {
                    ui.stack().closeDock();
                    applyForUndo(chosen, label, saves);
                  }));
    }
  }

  private AppliedRewrite applyForUndo(List<FileChange> changes, String label, boolean saves) {
    String key = ui.commands().keyOf("project.undo");
    AppliedRewrite application =
        apply(
            changes, label, saves, "Changed ", key.isEmpty() ? "" : " " + key + " undoes it all.");
    if (!application.inverse().isEmpty()) {
      applied.push(new UndoEntry(label, application.inverse(), saves));
    }
    return application;
  }

  /** Undoes the last rewrite, and returns whether all of it was undone. */
  private boolean undo() {
    if (applied.isEmpty()) {
      throw new Refusal("There is no change to several files to undo.");
    }
    UndoEntry last = applied.pop();
    List<FileChange> remaining =
        apply(last.inverse, "Undo " + last.label, last.saves, "Restored ", "").remaining();
    // What was skipped can be tried again, and is given up only if it is in the way of an earlier
    // change.
    if (!remaining.isEmpty()) {
      applied.push(new UndoEntry(last.label, remaining, last.saves));
      if (remaining.size() == last.inverse.size() && applied.size() > 1) {
        Question.ask(
            ui,
            "Give up on undoing that change, to reach the one before it?",
            new Question.Choice("y", "give up", applied::pop),
            new Question.Choice("n", "keep it", () -> {}));
      }
    }
    return remaining.isEmpty();
  }

  private AppliedRewrite apply(
      List<FileChange> changes, String label, boolean saves, String verb, String advice) {
    var application = new AppliedRewrite(ui.workspace(), changes, label);
    ui.waiter().runToEnd("Writing files", application::writeFiles);
    ui.workspace()
        .locations()
        .map(list -> new WrittenFiles(ui.workspace(), list, application.inverse()))
        .ifPresent(files -> ui.waiter().runToEnd("Writing files", files::read).updateList());
    var unsaved = new ArrayList<String>();
    for (Buffer buffer : saves ? application.editedWhenClean() : List.<Buffer>of()) {
      try {
        saving.saveUntouched(buffer);
      } catch (Refusal refusal) {
        unsaved.add(String.valueOf(refusal.getMessage()));
      }
    }
    String summary = verb + Labels.count(application.inverse().size(), "file") + "." + advice;
    if (application.skipped().isEmpty() && unsaved.isEmpty()) {
      ui.notices().info(summary);
    } else {
      ui.notices()
          .error(
              summary
                  + (application.skipped().isEmpty()
                      ? ""
                      : " Skipped " + some(application.skipped()))
                  + " "
                  + String.join(" ", unsaved));
    }
    return application;
  }

  /** The first few problems and a count of the rest, with a full stop. */
  public static String some(List<String> problems) {
    int more = problems.size() - MOST_NAMED;
    return String.join("; ", problems.subList(0, Math.min(MOST_NAMED, problems.size())))
        + (more > 0 ? "; and " + more + " more." : ".");
  }
}
