package dev.jted.ui.script;

import dev.jted.failure.Failures;
import dev.jted.failure.Refusal;
import dev.jted.file.Contents;
import dev.jted.file.encoding.Format;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.task.Interrupts;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.review.Reviews;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.rewrite.ListedLines;
import dev.jted.workspace.rewrite.ListedLines.FilePortion;
import dev.jted.workspace.rewrite.RewriteTarget;
import dev.jted.workspace.rewrite.TransformOutput;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import dev.jted.workspace.settings.FileLanguages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Runs a transform and shows its output in a new buffer. Nothing in the scope is changed. */
final class ResultTab {
  private static final long MOST_BYTES_OF_FILES = 256L << 20;

  private final Ui ui;
  private final Reviews reviews;
  private final Transform transform;

  // Written by the worker while the owner waits.
  private final TransformOutput output = new TransformOutput();
  private final List<String> unread = new ArrayList<>();
  private int leftOut;

  ResultTab(Ui ui, Reviews reviews, Transform transform) {
    this.ui = ui;
    this.reviews = reviews;
    this.transform = transform;
  }

  /** Opens the output for a scope. The subject is the current buffer's part in it. */
  void open(TransformScope scope, Subject subject) {
    Buffer source = ui.buffer();
    FileLanguages languages = ui.workspace().fileLanguages();
    BiFunction<RewriteTarget, Contents, FilePortion> whole =
        (target, contents) ->
            new FilePortion(Optional.of(Subject.of(target, contents, languages)), 0);
    switch (scope) {
      case TransformScope.OneBuffer _ ->
          ui.waiter().run("Transforming", () -> add(subject, "buffer"));
      case TransformScope.OpenBuffers _ -> addAll(reviews.openBuffers(), whole);
      case TransformScope.InProject project -> addAll(reviews.projectFiles(project.glob()), whole);
      case TransformScope.InList _ -> {
        ListedLines lines = ResultsTransform.awaitListedLines(ui);
        addAll(lines::targets, lines::portionOf);
      }
    }
    if (scope instanceof TransformScope.OneBuffer) {
      show(source.format()).use(source.language());
    } else {
      show(Format.DEFAULT);
    }
    report();
  }

  private void addAll(
      Supplier<List<RewriteTarget>> targets,
      BiFunction<RewriteTarget, Contents, FilePortion> portionOf) {
    ui.waiter()
        .run(
            "Transforming",
            () -> {
              for (RewriteTarget target : targets.get()) {
                Interrupts.check();
                read(target).ifPresent(contents -> add(target, portionOf.apply(target, contents)));
              }
              return output;
            });
  }

  private Optional<Contents> read(RewriteTarget target) {
    try {
      return target.read();
    } catch (IOException e) {
      unread.add(target.name() + ": " + Failures.cause(e));
      return Optional.empty();
    }
  }

  private void add(RewriteTarget target, FilePortion portion) {
    leftOut += portion.leftOut();
    portion.subject().ifPresent(subject -> add(subject, target.name()));
    if (output.text().length() > MOST_BYTES_OF_FILES) {
      throw new Refusal(
          "The result is over %d MB. Choose fewer files, or run the script from the shell."
              .formatted(MOST_BYTES_OF_FILES >> 20));
    }
  }

  private TransformOutput add(Subject subject, String name) {
    try {
      output.add(subject, transform);
      return output;
    } catch (ScriptException e) {
      throw new Refusal(ScriptErrors.inTransform(e, name) + ". Nothing changed.");
    }
  }

  /** The text goes in as an edit, so that it counts as unsaved and survives a crash. */
  private Buffer show(Format format) {
    Buffer buffer = ui.workspace().create(Text.EMPTY, format);
    buffer.setTitle("Result");
    if (!output.text().isEmpty()) {
      ChangeSet all = ChangeSet.of(new Change(0, 0, output.text()));
      buffer.document().edit(all, TransformCommands.LABEL, EditOrigin.SCRIPT);
      ui.view().jump(Selection.START);
    }
    return buffer;
  }

  private void report() {
    Text text = output.text();
    String message =
        "The result has " + Labels.count(text.isEmpty() ? 0 : text.lastLine() + 1, "line") + ".";
    if (leftOut > 0) {
      message += " " + ResultsPreview.omissions(leftOut) + ".";
    }
    if (!unread.isEmpty()) {
      message += " Could not read " + Reviews.some(unread);
    }
    if (leftOut > 0 || !unread.isEmpty()) {
      ui.notices().error(message);
    } else {
      ui.notices().info(message);
    }
  }
}
