package dev.jted.highlight;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A stretch of chunks to lex on another thread. It is planned and applied by the owner, and run in
 * between. An edit need not cancel it: what it learns of a chunk holds for as long as that chunk
 * has the same lines and the same entry state.
 */
final class CatchUp {
  private static final int MOST_CHUNKS = 512;

  /** A chunk as it was when the work was planned. */
  private record Step(Chunk chunk, int revision, int size, State entry, boolean settled) {}

  private final Lines lines;
  private final int firstLine;
  private final List<Step> steps = new ArrayList<>();
  private final List<State> exits = new ArrayList<>();
  private volatile boolean cancelled;

  CatchUp(Lines lines, Chunks chunks, int firstLine, int untilLine) {
    this.lines = lines;
    this.firstLine = firstLine;
    for (int line = firstLine; line < untilLine && steps.size() < MOST_CHUNKS; ) {
      Chunk chunk = chunks.at(line);
      steps.add(new Step(chunk, chunk.revision, chunk.size, chunk.entry, chunks.isSettled(chunk)));
      line = chunk.end();
    }
  }

  /** Lexes until the state agrees with that of a settled chunk, or the steps run out. */
  void run(Lexer lexer) {
    Iterator<String> texts = lines.from(firstLine);
    State state = steps.getFirst().entry();
    for (Step step : steps) {
      if (cancelled || (step.settled() && step.entry().equals(state))) {
        return;
      }
      for (int i = 0; i < step.size() && texts.hasNext(); i++) {
        state = lexer.lex(texts.next(), state, Spans.IGNORED);
      }
      exits.add(state);
    }
  }

  void applyTo(Chunks chunks) {
    State entry = steps.getFirst().entry();
    for (int i = 0; i < exits.size(); i++) {
      Step step = steps.get(i);
      if (step.chunk().revision == step.revision() && step.chunk().entry.equals(entry)) {
        chunks.settle(step.chunk(), exits.get(i));
      }
      entry = exits.get(i);
    }
  }

  void cancel() {
    cancelled = true;
  }
}
