package dev.jted.workspace.rewrite;

import dev.jted.edit.Block;
import dev.jted.text.LineReader;
import dev.jted.text.Text;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lines of some blocks of a text, as a transform sees them. Neighbours may lie outside. */
final class BlockLines implements Iterator<BlockLines.NumberedLine> {
  /** A line and where it is in the text. */
  record NumberedLine(
      long number, LineReader.Line source, @Nullable String previous, @Nullable String next)
      implements LineWithEnding {
    @Override
    public String ending() {
      return source.ending();
    }

    @Override
    public String text() {
      return source.content();
    }

    @Override
    public boolean isNextAtHand() {
      return true;
    }
  }

  private final Text text;
  private final Iterator<Block> blocks;
  private LineReader reader;
  private int number;
  private int last = -1;
  private @Nullable String previous;
  private LineReader.@Nullable Line ahead;

  BlockLines(Text text, List<Block> blocks) {
    this.text = text;
    this.blocks = blocks.iterator();
    this.reader = new LineReader(Text.EMPTY, 0);
  }

  @Override
  public boolean hasNext() {
    if (number > last && blocks.hasNext()) {
      Block block = blocks.next();
      number = block.first();
      last = block.last();
      previous = number == 0 ? null : text.line(number - 1);
      reader = new LineReader(text, number);
      readAhead();
    }
    return number <= last && ahead != null;
  }

  @Override
  public NumberedLine next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    LineReader.Line line = Objects.requireNonNull(ahead);
    readAhead();
    var numbered =
        new NumberedLine(number++, line, previous, ahead == null ? null : ahead.content());
    previous = line.content();
    return numbered;
  }

  private void readAhead() {
    ahead = reader.hasNext() ? reader.next() : null;
  }
}
