package dev.jted.app.shell;

import static java.util.Objects.requireNonNullElse;

import dev.jted.app.shell.InputLines.InputLine;
import dev.jted.file.encoding.Decoded;
import dev.jted.highlight.Languages;
import dev.jted.scripting.Origin;
import dev.jted.scripting.Replacement;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.workspace.rewrite.LineCounter;
import java.io.IOException;
import java.util.List;

/** One run of the transform over one input. */
final class TransformPass {
  /** Takes a line and what replaces it, both with their line ends. */
  interface Sink {
    void accept(String before, String after) throws IOException;
  }

  /** A sink's failure, such as a character that the file's encoding cannot hold. */
  static final class Unwritable extends RuntimeException {
    private final long line;

    Unwritable(IOException cause, long line) {
      super(cause);
      this.line = line;
    }

    /** From 0. */
    long line() {
      return line;
    }
  }

  private final Transform transform;
  private final TransformInput input;
  private final Report report;
  private final LineCounter counter = new LineCounter();
  private boolean changed;

  TransformPass(Transform transform, TransformInput input, Report report) {
    this.transform = transform;
    this.input = input;
    this.report = report;
  }

  /** Returns whether any line changed. */
  boolean run(Decoded text, Sink sink) throws ScriptException {
    text.doubt().ifPresent(doubt -> report.warning(input.name(), doubt.words()));
    var lines = new InputLines(text.utf8());
    String path = input instanceof TransformInput.File file ? file.name() : null;
    String language =
        Languages.detect(requireNonNullElse(path, ""), requireNonNullElse(lines.peek(), "")).id();
    String fileEnding = text.format().lineEnd().inText();
    transform.run(
        new Origin(path, language),
        lines,
        (line, result) -> deliver(line, result, fileEnding, sink));
    return changed;
  }

  LineCounter counter() {
    return counter;
  }

  private void deliver(InputLine line, List<String> result, String fileEnding, Sink sink) {
    String before = line.text().concat(line.ending());
    String after =
        counter.count(line.text(), result)
            ? Replacement.join(result, line.ending(), fileEnding)
            : before;
    changed = changed || !after.equals(before);
    try {
      sink.accept(before, after);
    } catch (IOException e) {
      throw new Unwritable(e, line.number());
    }
    report.lineDone();
  }
}
