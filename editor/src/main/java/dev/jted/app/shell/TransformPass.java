package dev.jted.app.shell;

import dev.jted.app.shell.InputLines.InputLine;
import dev.jted.app.shell.InputLines.InputText;
import dev.jted.file.encoding.Decoded;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.scripting.Origin;
import dev.jted.scripting.Replacement;
import dev.jted.scripting.Rewritten;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.text.LineReader;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.workspace.rewrite.LineCounter;
import dev.jted.workspace.rewrite.RecordRun;
import dev.jted.workspace.rewrite.WholeTextRun;
import dev.jted.workspace.settings.FileLanguages;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One run of the transform: over one input, or under {@code --together} over several in a row. */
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

  /** What {@code -t sum} or {@code lines.length} makes of a text. */
  private static final Pattern ONE_NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?\\s*");

  private final Transform transform;
  private final Recoding recoding;
  private final FileLanguages languages;
  private final TransformInput input;
  private final Iterator<TransformInput> following;
  private final Report report;
  private final LineCounter counter = new LineCounter();
  private boolean changed;
  private boolean isComputed;
  private @Nullable InputLines lines;
  private @Nullable Decoded followingText;

  TransformPass(
      Transform transform,
      Recoding recoding,
      FileLanguages languages,
      List<TransformInput> inputs,
      Report report) {
    this.transform = transform;
    this.recoding = recoding;
    this.languages = languages;
    this.following = inputs.iterator();
    this.input = following.next();
    this.report = report;
  }

  Decoded open() throws IOException {
    return input.open(recoding.from());
  }

  /** The format to write a text in. */
  Format target(Decoded text) {
    return recoding.target(text.format());
  }

  /** The format to print a text's result in, once that has begun. */
  Format printedFormat(Decoded text) {
    return isComputed ? recoding.ofComputed(text.format()) : target(text);
  }

  /** Whether its first input could be opened. */
  boolean hasBegun() {
    return lines != null;
  }

  /** Such as {@code a.txt:3}, or the name alone if the line is negative. */
  String placeOf(long line) {
    return lines == null || line < 0 ? input.name() : lines.placeOf(line);
  }

  /** Whether the bytes may change where the script changes nothing. */
  boolean converts() {
    return recoding.converts();
  }

  /** Returns whether the script changed any line. */
  boolean run(Decoded text, Sink destination) throws ScriptException, IOException {
    Sink sink = refusingStrayBytes(text, destination);
    InputText first = textOf(input, text);
    var all = new InputLines(first, this::openFollowing);
    lines = all;
    try {
      run(first.origin(), all, first.newline(), sink);
    } finally {
      closeFollowing();
    }
    return changed;
  }

  private void run(Origin origin, InputLines all, String newline, Sink sink)
      throws ScriptException {
    boolean isStreamed = transform.unit().isStreamed();
    if (transform.runsOnRecords()) {
      var records = new RecordRun<>(counter, listenerFor(sink));
      RecordRun.run(
          transform,
          origin,
          all,
          _ -> true,
          stretch -> {
            isComputed |=
                stretch.nature() == Rewritten.Nature.COMPUTED
                    || (!isStreamed && ONE_NUMBER.matcher(stretch.text()).matches());
            records.accept(stretch);
          });
    } else if (isStreamed) {
      transform.run(origin, all, (line, result) -> deliver(line, result, newline, sink));
    } else {
      var whole = WholeTextRun.of(transform, origin, all, newline);
      isComputed =
          whole.lines().size() == 1 && ONE_NUMBER.matcher(whole.lines().getFirst()).matches();
      whole.report(counter, listenerFor(sink));
    }
  }

  private InputText textOf(TransformInput source, Decoded text) {
    text.doubt().ifPresent(doubt -> report.warning(source.name(), doubt.words()));
    var reader = new LineReader(text.utf8());
    LineReader.Line first = reader.hasNext() ? reader.next() : null;
    String path = source instanceof TransformInput.File file ? file.name() : null;
    String whole = source instanceof TransformInput.File file ? file.path().toString() : "";
    String language = languages.of(whole, Text.of(first == null ? "" : first.content())).id();
    return new InputText(
        source.name(), new Origin(path, language), first, reader, text.format().lineEnd().inText());
  }

  /** An input that cannot be opened is reported, and the others go on. */
  private @Nullable InputText openFollowing() {
    while (following.hasNext()) {
      TransformInput next = following.next();
      try {
        if (!next.isSkipped()) {
          Decoded text = next.open(recoding.from());
          closeFollowing();
          followingText = text;
          report.nextFile(next.name());
          return textOf(next, text);
        }
      } catch (IOException e) {
        report.failure(next.name(), e);
      }
    }
    return null;
  }

  private void closeFollowing() throws IOException {
    if (followingText != null) {
      followingText.close();
    }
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
