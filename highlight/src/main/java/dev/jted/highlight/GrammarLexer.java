package dev.jted.highlight;

import dev.jted.highlight.textmate.Deadline;
import dev.jted.highlight.textmate.Frame;
import dev.jted.highlight.textmate.Grammar;
import dev.jted.highlight.textmate.Scopes;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Lexes with a TextMate grammar. On the owner's thread a missed deadline is passed on, and the line
 * goes to the background. There it is final: the rest of the line is plain, and opens nothing.
 */
final class GrammarLexer implements Lexer {
  private static final long NANOS_A_LINE = 1_000_000_000;
  private static final int MOST_STYLES = 4096;

  private record Stack(Frame top) implements State {}

  private final List<String> names;
  private final Deadline deadline;
  private final IdentityHashMap<Scopes, ScopeStyle> styles = new IdentityHashMap<>();

  GrammarLexer(List<String> names, Deadline deadline) {
    this.names = names;
    this.deadline = deadline;
  }

  @Override
  public State lex(String line, State before, Spans spans) {
    Grammar grammar = Grammar.of(names, deadline);
    Frame frame = before instanceof Stack stack ? stack.top() : grammar.start();
    if (styles.size() > MOST_STYLES) {
      styles.clear();
    }
    if (deadline.mayBlock()) {
      deadline.allow(NANOS_A_LINE);
    }
    try {
      return new Stack(
          grammar.tokenize(
              line, frame, deadline, (start, end, scopes) -> add(start, end, scopes, spans)));
    } catch (Deadline.Missed e) {
      if (deadline.mayBlock()) {
        return before;
      }
      throw e;
    } catch (RuntimeException e) {
      // A closer made from odd text may not compile. That costs one line its colours.
      return before;
    }
  }

  private void add(int start, int end, Scopes scopes, Spans spans) {
    if (spans.wanted()) {
      ScopeStyle style = style(scopes);
      spans.add(start, end, style.colour(), style.meaning());
      if (style.language() != null) {
        spans.embed(start, end, style.language());
      }
    }
  }

  private ScopeStyle style(Scopes scopes) {
    ScopeStyle style = styles.get(scopes);
    if (style == null) {
      Scopes outer = scopes.outer();
      style = outer == null ? ScopeStyle.PLAIN : style(outer).within(scopes.name());
      styles.put(scopes, style);
    }
    return style;
  }
}
