package dev.jted.highlight;

import dev.jted.highlight.textmate.Deadline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The spans of one document, kept up to date through its edits. One thread owns it, and never
 * waits.
 *
 * <p>A line near known state is lexed at once. A far one is lexed from a guess while the background
 * catches up. A line that there is no time for, or whose grammar is not loaded, keeps its last
 * colours and is left to the background. A task posted to the owner then says that it is worth
 * asking again.
 *
 * <p>The owner gives a grammar 0.3 ms after a key and 3 ms otherwise, and never loads one, so that
 * no runaway expression delays an echo. Lexer state is kept every 128 lines. The context of a
 * cursor is found by lexing its line with a space put in there, which tells an open string from a
 * closed one in every lexer.
 */
public final class Highlighter implements AutoCloseable {
  /** How far behind a line the frontier may be for the owner to close the gap itself. */
  private static final int NEAR = 3 * Chunk.LINES;

  /** How many characters one call may lex on the way to its line: a few milliseconds' worth. */
  private static final int BUDGET = 64 * 1024;

  /** How many chunks keep their spans: enough for four tall panes. */
  private static final int SHOWN_CHUNKS = 24;

  private final Language language;
  private final Lexer lexer;
  private final BackgroundLexing background;
  private final Chunks chunks;
  private final Deque<Chunk> shown = new ArrayDeque<>();

  /**
   * Colours can come a frame late, so they get little time, and least when a key awaits its echo.
   */
  private final Allowance drawing;

  /** An answer that typing does without may change the text, so it is worth a slow key. */
  private final Allowance asking;

  private Lines lines;
  private int budget;

  public Highlighter(Language language, Lines lines, Executor background, Executor owner) {
    this(language, language::newLexer, Deadline.interactive(), lines, background, owner);
  }

  Highlighter(
      Language language,
      Function<Deadline, Lexer> lexers,
      Deadline deadline,
      Lines lines,
      Executor background,
      Executor owner) {
    this.language = language;
    this.lexer = lexers.apply(deadline);
    this.lines = lines;
    this.chunks = new Chunks(lines.count());
    this.background = new BackgroundLexing(lexers, chunks, lines, background, owner);
    this.drawing = new Allowance(deadline, /* afterEdit= */ 300, /* afterPause= */ 3000);
    this.asking = new Allowance(deadline, 25_000, 25_000);
  }

  /** One that does all its work in the caller, and so always knows: for tests and tools. */
  public static Highlighter blocking(Language language, Lines lines) {
    return new Highlighter(
        language, language::newLexer, Deadline.blocking(), lines, Runnable::run, Runnable::run);
  }

  /** The spans of a line on its own, as if it began a file. Any thread may ask, and may wait. */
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
    background.edited(now);
    drawing.edited();
    asking.edited();
  }

  /** The spans to draw a line with, whose content is {@code text}. They may be a guess. */
  public List<Span> spans(int line, String text) {
    if (line < 0 || line >= lines.count()) {
      return List.of();
    }
    drawing.startCall();
    Row row = row(line, text, /* exact= */ false);
    drawing.endCall();
    if (row != null) {
      return row.spans();
    }
    Chunk chunk = chunks.at(line);
    Row last = chunk.keepsRows() ? chunk.rows.get(line - chunk.start) : null;
    return last == null ? List.of() : last.spansStretchedTo(text);
  }

  /**
   * A line's spans by meaning, or nothing while they are not certain. All of a comment is {@link
   * Kind#COMMENT}. All of a string is {@link Kind#STRING} or {@link Kind#REGEX}, except for code
   * within it. Both include their delimiters.
   */
  public Optional<List<Span>> knownSpans(int line, String text) {
    asking.startCall();
    Row row = row(line, text, /* exact= */ true);
    asking.endCall();
    return row == null ? Optional.empty() : Optional.of(row.meanings());
  }

  /**
   * What a cursor is in, or nothing while that is not certain. It stands before the character at
   * {@code index}, which may be the text's length.
   */
  public Optional<Context> contextAt(int line, String text, int index) {
    Objects.checkIndex(index, text.length() + 1);
    asking.startCall();
    try {
      Row row = row(line, text, /* exact= */ true);
      return row == null
          ? Optional.empty()
          : Optional.of(Probe.contextAt(lexer, language, row, index));
    } catch (Deadline.Missed e) {
      return Optional.empty();
    } finally {
      asking.endCall();
    }
  }

  /** Stops the work in the background. */
  @Override
  public void close() {
    background.close();
  }

  /** Null if the line has been left to the background. */
  private @Nullable Row row(int line, String text, boolean exact) {
    if (line < 0 || line >= lines.count()) {
      return null;
    } else if (lexer.isStateless()) {
      return lex(text, State.START);
    }
    while (true) {
      int finished = background.finished();
      budget = BUDGET;
      Chunk chunk = chunks.at(line);
      int index = line - chunk.start;
      boolean certain = approach(chunk);
      // Executors that run a task at once have already done what was left to them.
      if (background.finished() != finished) {
        continue;
      }
      if ((certain || !exact) && verify(chunk, index + 1)) {
        Row row = Objects.requireNonNull(chunk.rows.get(index));
        return row.text().equals(text) ? row : lex(text, row.before());
      } else if (background.finished() == finished) {
        return null;
      }
    }
  }

  /** Makes a chunk's entry state exact if that is cheap; else has the background do it. */
  private boolean approach(Chunk target) {
    for (Chunk frontier; (frontier = chunks.frontierBefore(target.start)) != null; ) {
      if (!frontier.keepsRows() && target.start - frontier.start > NEAR) {
        background.catchUpTo(target.start);
        return false;
      } else if (!verify(frontier, frontier.size)) {
        return false;
      }
      chunks.settle(frontier, frontier.stateAfter(frontier.size));
    }
    return true;
  }

  /** Brings a chunk's first rows up to date if there is time; else has the background do it. */
  private boolean verify(Chunk chunk, int count) {
    if (!chunk.keepsRows()) {
      show(chunk);
    }
    Iterator<String> texts = null;
    for (; chunk.verified < count; chunk.verified++) {
      State state = chunk.stateAfter(chunk.verified);
      Row row = chunk.rows.get(chunk.verified);
      if (row != null && row.before().equals(state)) {
        texts = null;
        continue;
      }
      if (texts == null) {
        texts = lines.from(chunk.start + chunk.verified);
      }
      row = budget < 0 ? null : lex(texts.hasNext() ? texts.next() : "", state);
      if (row == null) {
        background.fill(chunk);
        return false;
      }
      budget -= row.text().length();
      chunk.rows.set(chunk.verified, row);
    }
    return true;
  }

  private void show(Chunk chunk) {
    shown.remove(chunk);
    shown.addLast(chunk);
    chunk.keepRows();
    if (shown.size() > SHOWN_CHUNKS) {
      shown.removeFirst().dropRows();
    }
  }

  private @Nullable Row lex(String text, State before) {
    try {
      return Row.lex(lexer, text, before);
    } catch (Deadline.Missed e) {
      return null;
    }
  }
}
