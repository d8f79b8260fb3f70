package dev.jted.highlight;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chunk's rows that are out of date, to lex on another thread because the owner ran out of time.
 * It is planned and applied by the owner, and run in between.
 */
final class RowFill {
  private final Lines lines;
  private final Chunk chunk;
  private final int revision;
  private final int start;
  private final State entry;
  private final List<@Nullable Row> rows;
  private int verified;
  private volatile boolean cancelled;

  RowFill(Lines lines, Chunk chunk) {
    this.lines = lines;
    this.chunk = chunk;
    this.revision = chunk.revision;
    this.start = chunk.start;
    this.entry = chunk.entry;
    this.rows = new ArrayList<>(chunk.rows);
  }

  void run(Lexer lexer) {
    Iterator<String> texts = lines.from(start);
    for (State state = entry; verified < rows.size() && !cancelled; verified++) {
      String text = texts.hasNext() ? texts.next() : "";
      Row row = rows.get(verified);
      if (row == null || !row.before().equals(state)) {
        row = Row.lex(lexer, text, state);
        rows.set(verified, row);
      }
      state = row.after();
    }
  }

  void apply() {
    if (chunk.revision == revision
        && chunk.entry.equals(entry)
        && chunk.keepsRows()
        && chunk.verified < verified) {
      chunk.rows = rows;
      chunk.verified = verified;
    }
  }

  void cancel() {
    cancelled = true;
  }
}
