package dev.jted.highlight;

import dev.jted.highlight.Chunk.Row;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The spans of one document, kept up to date through its edits. One thread owns it.
 *
 * <p>A line near known state is lexed at once. A far one is lexed from a guess while the background
 * catches up, and a task posted to the owner then says that it is worth asking again.
 */
public final class Highlighter implements AutoCloseable {
  /** How far behind a line the frontier may be for the owner to close the gap itself. */
  private static final int NEAR = 3 * Chunk.LINES;

  /** How many characters one call may lex on the way to its line: a few milliseconds' worth. */
  private static final int BUDGET = 64 * 1024;

  /** How many chunks keep their spans: enough for four tall panes. */
  private static final int SHOWN_CHUNKS = 24;

  private final Supplier<Lexer> lexers;
  private final Lexer lexer;
  private final Executor background;
  private final Executor owner;
  private final Chunks chunks;
  private final Deque<Chunk> shown = new ArrayDeque<>();
  private Lines lines;
  private int budget;
  private int wantedLine;
  private @Nullable CatchUp running;
  private boolean closed;

  public Highlighter(Language language, Lines lines, Executor background, Executor owner) {
    this(language::newLexer, lines, background, owner);
  }

  Highlighter(Supplier<Lexer> lexers, Lines lines, Executor background, Executor owner) {
    this.lexers = lexers;
    this.lexer = lexers.get();
    this.lines = lines;
    this.background = background;
    this.owner = owner;
    this.chunks = new Chunks(lines.count());
  }

  /** The spans of a line on its own, as if it began a file. Any thread may ask. */
  public static List<Span> line(Language language, String text) {
    return language.spansAlone(text);
  }

  /**
   * Notes that the lines from {@code firstLine} to {@code firstLine + removedLines}, inclusive,
   * became those to {@code firstLine + addedLines}. Typing within a line removes and adds none.
   */
  public void edited(Lines now, int firstLine, int removedLines, int addedLines) {
    lines = now;
    chunks.replace(firstLine, firstLine + removedLines + 1, addedLines + 1);
  }

  /** The spans of a line, whose content is {@code text}. */
  public List<Span> spans(int line, String text) {
    if (lexer.equals(Lexers.NONE) || line < 0 || line >= lines.count()) {
      return List.of();
    }
    budget = BUDGET;
    Chunk chunk = chunks.at(line);
    approach(chunk);
    int index = line - chunk.start;
    if (!verify(chunk, index + 1)) {
      owner.execute(() -> {}); // Long lines used up the budget: carry on in the next frame.
      return lex(text, chunk.entry).spans();
    }
    Row row = Objects.requireNonNull(chunk.rows.get(index));
    return (row.text().equals(text) ? row : lex(text, row.before())).spans();
  }

  /** Stops the work in the background. */
  @Override
  public void close() {
    closed = true;
    if (running != null) {
      running.cancel();
    }
  }

  /** Makes a chunk's entry state exact: now if that is cheap, else in the background. */
  private void approach(Chunk target) {
    for (Chunk frontier; (frontier = chunks.frontierBefore(target.start)) != null; ) {
      boolean cheap = frontier.keepsRows() || target.start - frontier.start <= NEAR;
      if (!cheap || !verify(frontier, frontier.size)) {
        wantedLine = Math.max(wantedLine, target.start);
        catchUp();
        return;
      }
      chunks.settle(frontier, stateAfter(frontier, frontier.size));
    }
  }

  /** Brings a chunk's first rows up to date, and says whether the budget allowed it. */
  private boolean verify(Chunk chunk, int count) {
    if (!chunk.keepsRows()) {
      show(chunk);
    }
    Iterator<String> texts = null;
    for (; chunk.verified < count; chunk.verified++) {
      State state = stateAfter(chunk, chunk.verified);
      Row row = chunk.rows.get(chunk.verified);
      if (row != null && row.before().equals(state)) {
        texts = null;
        continue;
      }
      if (budget < 0) {
        return false;
      }
      if (texts == null) {
        texts = lines.from(chunk.start + chunk.verified);
      }
      String text = texts.hasNext() ? texts.next() : "";
      budget -= text.length();
      chunk.rows.set(chunk.verified, lex(text, state));
    }
    return true;
  }

  private static State stateAfter(Chunk chunk, int rows) {
    return rows == 0 ? chunk.entry : Objects.requireNonNull(chunk.rows.get(rows - 1)).after();
  }

  private void show(Chunk chunk) {
    shown.remove(chunk);
    shown.addLast(chunk);
    chunk.keepRows();
    if (shown.size() > SHOWN_CHUNKS) {
      shown.removeFirst().dropRows();
    }
  }

  private Row lex(String text, State before) {
    var spans = new Spans();
    State after = lexer.lex(text, before, spans);
    return new Row(text, before, after, spans.toList());
  }

  private void catchUp() {
    if (running != null || closed) {
      return;
    }
    int until = Math.min(wantedLine, lines.count());
    Chunk frontier = chunks.frontierBefore(until);
    if (frontier == null) {
      wantedLine = 0;
      return;
    }
    var work = new CatchUp(lines, chunks, frontier.start, until);
    running = work;
    background.execute(
        () -> {
          work.run(lexers.get());
          owner.execute(() -> finish(work));
        });
  }

  private void finish(CatchUp work) {
    running = null;
    work.applyTo(chunks);
    catchUp();
  }
}
