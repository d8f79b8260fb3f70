package dev.jted.app.shell;

import dev.jted.scripting.Origin;
import dev.jted.text.LineReader;
import dev.jted.workspace.rewrite.LineWithEnding;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text for a transform, or of several texts in a row. It reads ahead only if a
 * script asks what comes next.
 */
final class InputLines implements Iterator<InputLines.InputLine> {
  /**
   * One of the texts.
   *
   * @param first the line that has been taken from the reader already, if there is any
   * @param newline what ends its last line if that has no end, and another text follows
   */
  record InputText(
      String name,
      Origin origin,
      LineReader.@Nullable Line first,
      LineReader reader,
      String newline) {}

  private final Supplier<@Nullable InputText> following;
  private final NavigableMap<Long, String> names = new ConcurrentSkipListMap<>();
  private InputText text;
  private LineReader.@Nullable Line ahead;
  private boolean isAtAStart = true;
  private @Nullable String previous;
  private long count;

  /** {@code following} opens the next text, or gives null if there is none. */
  InputLines(InputText first, Supplier<@Nullable InputText> following) {
    this.following = following;
    this.text = first;
    this.ahead = first.first;
    names.put(0L, first.name);
  }

  /** Such as {@code a.txt:3}, for a line that has been read. */
  String placeOf(long number) {
    var start = names.floorEntry(number);
    return start.getValue() + ":" + (number - start.getKey() + 1);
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
    InputText own = text;
    boolean startsFile = isAtAStart;
    long number = count++;
    String before = previous;
    previous = read.content();
    ahead = null;
    isAtAStart = false;
    String ending = read.ending().isEmpty() && hasNext() ? own.newline : read.ending();
    return new InputLine(number, read.content(), ending, before, own.origin, startsFile, this);
  }

  /** The text of the line that {@link #next} will give. */
  private @Nullable String peek() {
    if (ahead == null && text.reader.hasNext()) {
      ahead = text.reader.next();
    }
    while (ahead == null) {
      InputText next = following.get();
      if (next == null) {
        return null;
      }
      text = next;
      ahead = next.first;
      isAtAStart = true;
      names.put(count, next.name);
    }
    return ahead.content();
  }

  record InputLine(
      long number,
      String text,
      String ending,
      @Nullable String previous,
      Origin origin,
      boolean startsFile,
      InputLines source)
      implements LineWithEnding {
    @Override
    public @Nullable String next() {
      return source.peek();
    }

    @Override
    public boolean isNextAtHand() {
      return source.ahead != null || source.text.reader.holdsALine();
    }
  }
}
