package dev.jted.edit.code;

import dev.jted.edit.State;
import dev.jted.highlight.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The code before an offset, read backwards only as far as a question needs, and never far. */
final class CodeAbove {
  private static final int REACH = 400;

  /**
   * The code from the start of {@code first} to a place in {@code last}: one line, or as many as
   * its brackets and strings span. It is cut short by an {@code opener}, in {@code first}, that it
   * does not close.
   *
   * @param outline its code, without what its blocks enclose
   */
  record Phrase(CodeLine first, CodeLine last, @Nullable Delimiter opener, String outline) {}

  private final State state;
  private final BlockRules rules;
  private final long end;
  private final int lastNumber;
  private final List<CodeLine> upwards = new ArrayList<>();

  CodeAbove(State state, BlockRules rules, long end) {
    this.state = state;
    this.rules = rules;
    this.end = end;
    this.lastNumber = state.text().lineOf(end);
  }

  /** The last line with code. */
  Optional<CodeLine> lastLine() {
    return lineBefore(lastNumber + 1);
  }

  /** The line with code before another. Directives stand outside the code. */
  Optional<CodeLine> lineBefore(int number) {
    for (int at = number - 1; at >= 0 && lastNumber - at < REACH; at--) {
      if (!line(at).code().isEmpty() && !isDirective(at)) {
        return Optional.of(line(at));
      }
    }
    return Optional.empty();
  }

  /** Whether there is more code above than is ever read. */
  boolean isPartial() {
    return lastNumber >= REACH;
  }

  Phrase endingWith(CodeLine last) {
    return endingAt(last, last.code().length());
  }

  Optional<Phrase> before(Phrase next) {
    return lineBefore(next.first.number()).map(this::endingWith);
  }

  /** The phrase up to an index in a line's code. If its start is out of reach, it is that line. */
  Phrase endingAt(CodeLine last, int index) {
    return scan(last, index, null)
        .orElse(new Phrase(last, last, null, last.code().substring(0, index)));
  }

  /** The phrase whose opener a closer would close, if it came next. */
  Optional<Phrase> closedBy(Delimiter closer) {
    return lastLine().flatMap(last -> scan(last, last.code().length(), closer));
  }

  private Optional<Phrase> scan(CodeLine last, int index, @Nullable Delimiter sought) {
    Deque<Delimiter> closers = new ArrayDeque<>();
    var outline = new StringBuilder();
    for (CodeLine line = last; line != null; line = lineBefore(line.number()).orElse(null)) {
      String code = line.equals(last) ? line.code().substring(0, index) : line.code();
      int shown = code.length();
      for (Delimiter delimiter : rules.delimitersIn(code).reversed()) {
        if (!delimiter.opens()) {
          outline.insert(0, closers.isEmpty() ? code.substring(delimiter.start(), shown) : "");
          closers.push(delimiter);
        } else if (close(closers, delimiter)) {
          shown = delimiter.end();
        } else if (sought == null ? closers.isEmpty() : delimiter.isClosedBy(sought)) {
          return Optional.of(new Phrase(line, last, delimiter, code.substring(0, shown) + outline));
        }
      }
      if (closers.isEmpty() && sought == null) {
        outline.insert(0, code, 0, shown);
        if (!line.startsInside() || code.isEmpty() || code.charAt(0) != '_') {
          return Optional.of(new Phrase(line, last, null, outline.toString()));
        }
      }
    }
    return Optional.empty();
  }

  /** Takes off an opener's closer, and with it any inside that nothing opened. */
  private static boolean close(Deque<Delimiter> closers, Delimiter opener) {
    if (closers.stream().noneMatch(opener::isClosedBy)) {
      return false;
    }
    while (!opener.isClosedBy(closers.pop())) {}
    return true;
  }

  private boolean isDirective(int number) {
    int first = number;
    while (first > 0 && lastNumber - first < REACH && continuesDirective(first)) {
      first--;
    }
    return rules.says(Rule.DIRECTIVE, line(first).code());
  }

  private boolean continuesDirective(int number) {
    return !rules.language().rule(Rule.DIRECTIVE).isEmpty()
        && state.text().byteAt(state.text().lineEnd(number - 1) - 1) == '\\';
  }

  private CodeLine line(int number) {
    while (upwards.size() <= lastNumber - number) {
      upwards.add(
          upwards.isEmpty()
              ? CodeLine.before(state, end)
              : CodeLine.of(state, lastNumber - upwards.size()));
    }
    return upwards.get(lastNumber - number);
  }
}
