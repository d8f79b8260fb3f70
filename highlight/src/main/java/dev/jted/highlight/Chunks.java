package dev.jted.highlight;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A document's lines, cut into chunks as they are needed.
 *
 * <p>A chunk is <i>settled</i> when lexing it from its entry state is known to give the next one's.
 * So entry states are exact up to the first unsettled chunk, the frontier, and guesses after it. An
 * edit unsettles one chunk, and settling that unsettles the next only if their states disagree.
 */
final class Chunks {
  private final List<Chunk> chunks = new ArrayList<>();
  private final TreeSet<Chunk> unsettled = new TreeSet<>();

  Chunks(int lines) {
    insert(0, new Chunk(0, Math.max(1, lines)));
  }

  /** The chunk that holds a line, short enough to lex. */
  Chunk at(int line) {
    int index = indexOf(line);
    Chunk chunk = chunks.get(index);
    if (chunk.size <= 2 * Chunk.LINES) {
      return chunk;
    }
    int skipped = (line - chunk.start) / Chunk.LINES * Chunk.LINES;
    if (skipped > 0) {
      chunk = chunk.cut(skipped);
      insert(++index, chunk);
    }
    if (chunk.size > Chunk.LINES) {
      insert(index + 1, chunk.cut(Chunk.LINES));
    }
    return chunk;
  }

  /** The first unsettled chunk, if it ends at or before a line. */
  @Nullable Chunk frontierBefore(int line) {
    if (unsettled.isEmpty() || unsettled.first().start >= line) {
      return null;
    }
    Chunk frontier = at(unsettled.first().start);
    return frontier.end() <= line ? frontier : null;
  }

  boolean isSettled(Chunk chunk) {
    return !unsettled.contains(chunk);
  }

  /** Records the state that a chunk gives from its present entry state. */
  void settle(Chunk chunk, State exit) {
    unsettled.remove(chunk);
    int index = indexOf(chunk.start) + 1;
    if (index < chunks.size() && !chunks.get(index).entry.equals(exit)) {
      Chunk next = chunks.get(index);
      next.entry = exit;
      next.verified = 0;
      unsettled.add(next);
    }
  }

  /** Puts {@code count} lines, at least one, in place of those from one line up to another. */
  void replace(int from, int to, int count) {
    int first = indexOf(from);
    int last = indexOf(to - 1);
    Chunk chunk = chunks.get(first);
    int kept = Math.max(0, chunks.get(last).end() - to);
    if (last == first) {
      chunk.replace(Math.min(from - chunk.start, chunk.size), chunk.size - kept, count);
    } else {
      List<Chunk> swallowed = chunks.subList(first + 1, last + 1);
      for (Chunk gone : swallowed) {
        unsettled.remove(gone);
        gone.revision++;
      }
      swallowed.clear();
      chunk.replace(from - chunk.start, chunk.size, count + kept);
    }
    for (int i = first + 1;
        i < chunks.size() && chunks.get(i).start != chunks.get(i - 1).end();
        i++) {
      chunks.get(i).start = chunks.get(i - 1).end();
    }
    unsettled.add(chunk);
  }

  private void insert(int index, Chunk chunk) {
    chunks.add(index, chunk);
    unsettled.add(chunk);
  }

  private int indexOf(int line) {
    int low = 0;
    int high = chunks.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (chunks.get(middle).start <= line) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
