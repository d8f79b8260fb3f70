package dev.jted.app.shell;

import static java.util.Objects.requireNonNullElse;

import dev.jted.app.shell.InputLines.InputLine;
import dev.jted.file.encoding.Decoded;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.scripting.Origin;
import dev.jted.scripting.Replacement;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.workspace.rewrite.LineCounter;
import dev.jted.workspace.rewrite.RecordRun;
import dev.jted.workspace.rewrite.WholeTextRun;
import dev.jted.workspace.settings.FileLanguages;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of the transform over one input. */
final class TransformPass {
  /** Takes a line and what replaces it, both with their line ends. Either may be empty. */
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
  private final Recoding recoding;
  private final FileLanguages languages;
  private final TransformInput input;
  private final Report report;
  private final LineCounter counter = new LineCounter();
  private boolean changed;

  TransformPass(
      Transform transform,
      Recoding recoding,
      FileLanguages languages,
      TransformInput input,
      Report report) {
    this.transform = transform;
    this.recoding = recoding;
    this.languages = languages;
    this.input = input;
    this.report = report;
  }

  Decoded open() throws IOException {
    return input.open(recoding.from());
  }

  /** The format to write a text in. */
  Format target(Decoded text) {
    return recoding.target(text.format());
  }

  /** Whether the bytes may change where the script changes nothing. */
  boolean converts() {
    return recoding.converts();
  }

  /** Returns whether the script changed any line. */
  boolean run(Decoded text, Sink destination) throws ScriptException {
    Sink sink = refusingStrayBytes(text, destination);
    text.doubt().ifPresent(doubt -> report.warning(input.name(), doubt.words()));
    var lines = new InputLines(text.utf8());
    String path = input instanceof TransformInput.File file ? file.name() : null;
    String whole = input instanceof TransformInput.File file ? file.path().toString() : "";
    String language = languages.of(whole, Text.of(requireNonNullElse(lines.peek(), ""))).id();
    String fileEnding = text.format().lineEnd().inText();
    var origin = new Origin(path, language);
    if (transform.runsOnRecords()) {
      RecordRun.run(
          transform, origin, lines, _ -> true, new RecordRun<>(counter, listenerFor(sink)));
    } else if (transform.unit().isPerLine()) {
      transform.run(origin, lines, (line, result) -> deliver(line, result, fileEnding, sink));
    } else {
      WholeTextRun.of(transform, origin, lines, fileEnding).report(counter, listenerFor(sink));
    }
    return changed;
  }

  LineCounter counter() {
    return counter;
  }

  /** A byte that is no character in one encoding has none to become in another. */
  private Sink refusingStrayBytes(Decoded text, Sink sink) {
    Encoding from = text.format().encoding();
    if (from.charset().equals(target(text).encoding().charset())) {
      return sink;
    }
    return (before, after) -> {
      if (after.codePoints().anyMatch(Utf8::isEscapedByte)) {
        throw new IOException(
            "cannot convert a byte that is not valid %s. Name the right encoding, or drop such bytes with -t printable"
                .formatted(from.label()));
      }
      sink.accept(before, after);
    };
  }

  private void deliver(InputLine line, List<String> result, String fileEnding, Sink sink) {
    String before = line.text().concat(line.ending());
    String after =
        counter.count(line.text(), result)
            ? Replacement.join(result, line.ending(), fileEnding)
            : before;
    pass(before, after, line.number(), sink);
  }

  private WholeTextRun.LineListener<InputLine> listenerFor(Sink sink) {
    return new WholeTextRun.LineListener<>() {
      @Override
      public void replace(InputLine line, String text) {
        pass(line.text().concat(line.ending()), text, line.number(), sink);
      }

      @Override
      public void add(@Nullable InputLine after, String text) {
        pass("", text, after == null ? 0 : after.number(), sink);
      }

      @Override
      public void addAbove(InputLine line, String text) {
        pass("", text, line.number(), sink);
      }
    };
  }

  private void pass(String before, String after, long lineNumber, Sink sink) {
    changed = changed || !after.equals(before);
    try {
      sink.accept(before, recoding.withLineEnds(after));
    } catch (IOException e) {
      throw new Unwritable(e, lineNumber);
    }
    report.lineDone();
  }
}
