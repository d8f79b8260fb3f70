package dev.jted.edit.structure;

import dev.jted.edit.State;
import dev.jted.edit.code.BlockRules;
import dev.jted.edit.code.CodeLine;
import dev.jted.edit.code.Delimiter;
import dev.jted.highlight.Span;
import dev.jted.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;

/**
 * Pairs brackets, tags and words such as {@code do} and {@code end}, by one language's rules. It
 * reads forwards from an opener, and remembers every pair on the way.
 */
final class Nesting {
  /** Bounds the work on a text that is full of openers which nothing closes. */
  private static final int MOST_STEPS = 4_000_000;

  /** A line of more bytes than this has only brackets; one of more than that, nothing. */
  private static final int LONG = 2000;

  static final int LONGEST = 4 << 20;

  private static final String BRACKETS = "()[]{}";

  /** A delimiter, as the {@code index}th of its line and as offsets in the text. */
  record Token(int line, int index, long from, long to, Delimiter delimiter) {}

  private final State state;
  private final BlockRules rules;
  private final IntFunction<CodeLine> lines;
  private final LongConsumer reading;
  private final Map<Integer, List<Token>> tokens = new HashMap<>();

  /** By the offset of the opener. */
  private final Map<Long, Optional<Token>> closers = new HashMap<>();

  private int steps;

  Nesting(State state, BlockRules rules, IntFunction<CodeLine> lines, LongConsumer reading) {
    this.reading = reading;
    this.state = state;
    this.rules = rules;
    this.lines = lines;
  }

  BlockRules rules() {
    return rules;
  }

  List<Token> tokensOn(int line) {
    return tokens.computeIfAbsent(line, this::read);
  }

  Optional<Token> closerOf(Token opener) {
    if (!closers.containsKey(opener.from)) {
      pairFrom(opener);
    }
    return closers.getOrDefault(opener.from, Optional.empty());
  }

  private void pairFrom(Token first) {
    Deque<Token> open = new ArrayDeque<>(List.of(first));
    int end = Math.min(state.text().lineCount(), first.line + Outline.REACH);
    int line = first.line;
    for (int index = first.index + 1; !open.isEmpty() && line < end && steps++ < MOST_STEPS; ) {
      if (index == tokensOn(line).size()) {
        line++;
        index = 0;
        continue;
      }
      Token token = tokensOn(line).get(index++);
      Optional<Token> known = closers.get(token.from);
      if (!token.delimiter.opens()) {
        close(open, token);
      } else if (known == null) {
        open.push(token);
      } else if (known.isPresent()) {
        line = known.get().line;
        index = known.get().index + 1;
      }
    }
    open.forEach(unclosed -> closers.put(unclosed.from, Optional.empty()));
  }

  /** A closer that nothing opened is passed over. One that skips openers leaves them unclosed. */
  private void close(Deque<Token> open, Token closer) {
    for (Token opener : open) {
      steps++;
      if (opener.delimiter.isClosedBy(closer.delimiter)) {
        while (open.element().from != opener.from) {
          closers.put(open.pop().from, Optional.empty());
        }
        closers.put(open.pop().from, Optional.of(closer));
        return;
      }
    }
  }

  private List<Token> read(int line) {
    Text text = state.text();
    long start = text.lineStart(line);
    long length = text.lineEnd(line) - start;
    if (length > LONGEST) {
      return List.of();
    }
    boolean isLong = length > LONG;
    reading.accept(isLong ? length : 0);
    long base = text.toUtf16(start) + (isLong ? 0 : lines.apply(line).codeStart());
    boolean isAscii = text.toUtf16(start + length) - text.toUtf16(start) == length;
    long shift = start - text.toUtf16(start);
    var found = new ArrayList<Token>();
    for (Delimiter each :
        isLong ? bracketsOn(line) : rules.delimitersIn(lines.apply(line).code())) {
      long from = isAscii ? shift + base + each.start() : text.fromUtf16(base + each.start());
      long to = isAscii ? shift + base + each.end() : text.fromUtf16(base + each.end());
      found.add(new Token(line, found.size(), from, to, each));
    }
    return found;
  }

  private List<Delimiter> bracketsOn(int line) {
    char[] code = state.text().line(line).toCharArray();
    for (Span span : state.syntax().knownSpans(line).orElse(List.of())) {
      if (Literals.isLiteral(span)) {
        Arrays.fill(code, span.start(), span.end(), ' ');
      }
    }
    var brackets = new ArrayList<Delimiter>();
    for (int at = 0; at < code.length; at++) {
      int kind = BRACKETS.indexOf(code[at]);
      if (kind >= 0) {
        brackets.add(
            new Delimiter(at, at + 1, kind % 2 == 0, String.valueOf(BRACKETS.charAt(kind & ~1))));
      }
    }
    return brackets;
  }
}
