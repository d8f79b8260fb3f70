package dev.jted.app.shell;

import dev.jted.text.LineReader;
import dev.jted.workspace.rewrite.LineWithEnding;
import java.io.InputStream;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, for a transform. It reads ahead only if a script asks what comes next. */
final class InputLines implements Iterator<InputLines.InputLine> {
  private final LineReader reader;
  private LineReader.@Nullable Line ahead;
  private @Nullable String previous;
  private long count;

  InputLines(InputStream utf8) {
    this.reader = new LineReader(utf8);
  }

  /** The text of the line that {@link #next} will give. */
  @Nullable String peek() {
    if (ahead == null && reader.hasNext()) {
      ahead = reader.next();
    }
    return ahead == null ? null : ahead.content();
  }

  @Override
  public boolean hasNext() {
    return peek() != null;
  }

  @Override
  public InputLine next() {
    LineReader.Line read = hasNext() ? ahead : null;
    if (read == null) {
      throw new NoSuchElementException();
    }
    var line = new InputLine(count++, read.content(), read.ending(), previous, this);
    previous = read.content();
    ahead = null;
    return line;
  }

  record InputLine(
      long number, String text, String ending, @Nullable String previous, InputLines source)
      implements LineWithEnding {
    @Override
    public @Nullable String next() {
      return source.peek();
    }

    @Override
    public boolean isNextAtHand() {
      return source.ahead != null || source.reader.holdsALine();
    }
  }
}
