package dev.jted.edit.structure;

import dev.jted.edit.State;
import dev.jted.edit.Words;
import dev.jted.edit.structure.Nesting.Token;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.util.Optional;

/** Grows each range to the smallest word, string, pair, line or block that is larger than it. */
public final class Growth {
  /** With very many cursors, each looks at least this many lines up for what encloses it. */
  private static final int LEAST_REACH = 200;

  /** How many bytes an element's attributes may have for its content to be a step of its own. */
  private static final int LONGEST_TAG = 4096;

  private final Text text;
  private final Outline outline;
  private final Range range;
  private final int reach;
  private Range best;

  private Growth(Text text, Outline outline, Range range, int reach) {
    this.text = text;
    this.outline = outline;
    this.range = range;
    this.reach = reach;
    this.best = new Range(0, text.length());
  }

  public static Selection grow(Outline outline) {
    State state = outline.state();
    int reach = Math.max(LEAST_REACH, Outline.REACH / state.selection().ranges().size());
    return state
        .selection()
        .transform(range -> new Growth(state.text(), outline, range, reach).next());
  }

  private Range next() {
    Range word = Words.around(text, range.from());
    if (Words.isWordAt(text, word.from()) && offer(word.from(), word.to())) {
      return range.spanning(word.from(), word.to());
    }
    outline.literals().around(range.from()).forEach(literal -> offer(literal.from(), literal.to()));
    Nesting nesting = outline.nestingAt(range.from());
    int line = text.lineOf(range.from());
    if (isWhole(line, nesting)) {
      offerLines(line, line);
    }
    offerPairs(line, line - Outline.NEAR, nesting);
    outline
        .around(line, firstLineOfUse(line), this::offerBlock)
        .ifPresent(
            block -> offerPairs(Math.min(line, outline.bodyStart(block)), block.header(), nesting));
    return range.spanning(best.from(), best.to());
  }

  /** Whether a line is a step: one that opens or closes something is only part of one. */
  private boolean isWhole(int line, Nesting nesting) {
    int depth = 0;
    for (Token token : nesting.tokensOn(line)) {
      depth += token.delimiter().opens() ? 1 : -1;
      if (depth < 0) {
        return false;
      }
    }
    return depth == 0 && outline.at(line).isEmpty() && !outline.line(line).startsInside();
  }

  /** Offers the innermost pair that opens between two lines, going up. */
  private void offerPairs(int line, int first, Nesting nesting) {
    for (int at = line; at >= Math.max(first, firstLineOfUse(line)); at--) {
      for (Token token : nesting.tokensOn(at).reversed()) {
        if (token.delimiter().opens() && token.from() <= range.from()) {
          Optional<Token> closer = nesting.closerOf(token);
          if (closer.isPresent() && offerPair(token, closer.get())) {
            return;
          }
        }
      }
    }
  }

  private boolean offerPair(Token opener, Token closer) {
    if (closer.to() < range.to()) {
      return false;
    } else if (opener.delimiter().isBracket()) {
      offerTrimmed(opener.to(), closer.from());
    } else if (opener.delimiter().isTag()) {
      long tagEnd = tagEnd(opener, closer);
      offer(opener.from(), tagEnd);
      offerTrimmed(tagEnd, closer.from());
    }
    return offerTrimmed(opener.from(), closer.to());
  }

  /** Where an opening tag ends. A ">" in quotes or braces is part of an attribute. */
  private long tagEnd(Token opener, Token closer) {
    int depth = 0;
    boolean isQuoted = false;
    for (long at = opener.to(); at < Math.min(closer.from(), opener.to() + LONGEST_TAG); at++) {
      int b = text.byteAt(at);
      isQuoted ^= b == '"';
      depth += isQuoted ? 0 : b == '{' ? 1 : b == '}' ? -1 : 0;
      if (b == '>' && depth == 0 && !isQuoted) {
        return at + 1;
      }
    }
    return closer.to();
  }

  private boolean offerBlock(CodeBlock block) {
    offerLines(outline.bodyStart(block), block.bodyEnd());
    return offerLines(block.header(), block.last());
  }

  private boolean offerLines(int first, int last) {
    return offerTrimmed(text.lineStart(first), text.lineEnd(last));
  }

  private boolean offerTrimmed(long from, long to) {
    long start = from;
    long end = to;
    while (start < end && isBlank(text.byteAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.byteAt(end - 1))) {
      end--;
    }
    return offer(start, end);
  }

  /** Returns whether a span is larger than the range, whether or not it is the smallest so far. */
  private boolean offer(long from, long to) {
    boolean isLarger =
        from <= range.from() && to >= range.to() && to - from > range.to() - range.from();
    if (isLarger && to - from < best.to() - best.from()) {
      best = new Range(from, to);
    }
    return isLarger;
  }

  /** Nothing that starts above the best span so far can be within it. */
  private int firstLineOfUse(int line) {
    return Math.max(Math.max(0, line - reach), text.lineOf(best.from()) - 1);
  }

  private static boolean isBlank(int b) {
    return b == ' ' || b == '\t' || b == '\r' || b == '\n';
  }
}
