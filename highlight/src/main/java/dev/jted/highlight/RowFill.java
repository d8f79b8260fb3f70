package dev.jted.highlight;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The rest of a chunk's rows, to lex on another thread because the owner ran out of time. It is
 * planned and applied by the owner, and run in between.
 */
final class RowFill {
  private final Lines lines;
  private final Chunk chunk;
  private final int revision;
  private final State entry;
  private final int firstRow;
  private final int firstLine;
  private final int count;
  private final State before;
  private final List<Row> rows = new ArrayList<>();
  private volatile boolean cancelled;

  RowFill(Lines lines, Chunk chunk) {
    this.lines = lines;
    this.chunk = chunk;
    this.revision = chunk.revision;
    this.entry = chunk.entry;
    this.firstRow = chunk.verified;
    this.firstLine = chunk.start + firstRow;
    this.count = chunk.size - firstRow;
    this.before = chunk.stateAfter(firstRow);
  }

  void run(Lexer lexer) {
    Iterator<String> texts = lines.from(firstLine);
    State state = before;
    while (rows.size() < count && !cancelled) {
      rows.add(Row.lex(lexer, texts.hasNext() ? texts.next() : "", state));
      state = rows.getLast().after();
    }
  }

  void apply() {
    if (chunk.revision == revision
        && chunk.entry.equals(entry)
        && chunk.keepsRows()
        && chunk.verified >= firstRow) {
      for (int i = 0; i < rows.size(); i++) {
        chunk.rows.set(firstRow + i, rows.get(i));
      }
      chunk.verified = firstRow + rows.size();
    }
  }

  void cancel() {
    cancelled = true;
  }
}
