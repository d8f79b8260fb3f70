package dev.jted.edit.code;

import dev.jted.edit.Edit.Local;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.highlight.Rule;
import dev.jted.text.Change;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.List;
import java.util.Optional;

/** What Enter does at one cursor. */
final class LineBreak {
  /** How many bytes on either side of the cursor are read. */
  private static final int REACH = 2000;

  private final State state;
  private final Text text;
  private final Range range;
  private final int line;
  private final String newline;
  private final String indent;

  LineBreak(State state, Range range) {
    this.state = state;
    this.text = state.text();
    this.range = range;
    this.line = text.lineOf(range.from());
    this.newline = state.conventions().newline();
    this.indent =
        text.string(text.lineStart(line), Math.min(range.from(), Indentation.end(text, line)));
  }

  Local make() {
    long start = text.lineStart(line);
    if (start == text.lineEnd(line) && range.isEmpty()) {
      return Local.replacing(range, newline + AutoIndent.ofEmptyLine(state, line));
    } else if (range.isEmpty() && range.to() == Indentation.end(text, line) && !newline.isEmpty()) {
      // The indentation moves down with the cursor, and leaves no blanks behind.
      return Local.replacing(new Range(start, range.to()), newline + indent);
    } else if (newline.isEmpty() || range.from() <= start + indent.length()) {
      return Local.replacing(range, newline + (newline.isEmpty() ? "" : indent));
    }
    String before = text.string(Math.max(start, text.snap(range.from() - REACH)), range.from());
    String after =
        text.string(
            range.to(), Math.min(state.lineEndAt(range.to()), text.snap(range.to() + REACH)));
    BlockRules rules = BlockRules.at(state, range.from());
    return switch (CodeLine.kindAt(state, range.from())) {
      case COMMENT ->
          Margins.ofComment(state, range.from(), before, after)
              .map(margin -> inComment(margin, before, after))
              .orElseGet(() -> inCode(rules, after));
      case STRING -> inString(rules, before, after);
      case CODE ->
          ListItems.markOf(state, line, before)
              .map(margin -> inList(margin, before, after))
              .orElseGet(() -> inCode(rules, after));
    };
  }

  private Local inString(BlockRules rules, String before, String after) {
    boolean startsInside = CodeLine.before(state, range.from()).startsInside();
    // YAML's strings need no quotes: this one may end with the line, or only be announced by it.
    if (!startsInside && !rules.language().rule(Rule.ITEM).isEmpty()) {
      return inCode(rules, after);
    }
    // Long strings tend to be laid out like the code, as "Args:" is in a docstring.
    boolean opens = startsInside && rules.says(Rule.OPENS_INDENTED, before);
    return Local.replacing(range, newline + indent + (opens ? lastStep() : ""));
  }

  /**
   * By how much the line is deeper than the one that it hangs from, if that is less than a level.
   */
  private String lastStep() {
    String step = indent.substring(Indentation.enclosing(text, line, indent.length()).length());
    String level = state.conventions().indent();
    return step.length() > 1 && step.length() < level.length() ? step : level;
  }

  private Local inComment(String margin, String before, String after) {
    // A line with nothing but its mark keeps no blank after that.
    long from =
        range.from()
            - (before.equals(margin) ? margin.length() - margin.stripTrailing().length() : 0);
    String next = newline + margin;
    String closer =
        after.strip().startsWith("*/") && margin.contains("*")
            ? newline + margin.substring(0, margin.indexOf('*'))
            : "";
    return Local.at(Change.replace(from, afterBlanks(after), next + closer), next.length());
  }

  private Local inList(String margin, String before, String after) {
    return before.equals(margin) && after.isBlank()
        ? Local.replacing(new Range(text.lineStart(line), afterBlanks(after)), "")
        : Local.replacing(
            new Range(range.from(), afterBlanks(after)), newline + ListItems.next(margin));
  }

  private Local inCode(BlockRules rules, String after) {
    CodeLine before = CodeLine.before(state, range.from());
    if (before.code().isEmpty()) {
      return Local.replacing(range, newline + indentOfComment(before));
    }
    boolean goesOn = text.byteAt(range.from() - 1) == '\\';
    if (goesOn && !rules.language().rule(Rule.DIRECTIVE).isEmpty()) {
      // A macro lies outside the blocks.
      return Local.replacing(
          range, newline + (indent.isEmpty() ? state.conventions().indent() : indent));
    }
    var indenter = new AutoIndent(state, rules, range.from());
    String inner = newline + indenter.of("", indent);
    String rest = after.strip();
    boolean splits = splitsPair(rules, before.code(), rest);
    // After a comma or an operator, more is to come before a closer.
    boolean expectsMore =
        !splits
            && rules.leadingCloser(rest).isPresent()
            && (before.code().endsWith(",") || rules.says(Rule.CONTINUED, before.code()));
    String next =
        rest.isEmpty() || expectsMore
            ? inner
            : newline + indenter.of(rest, inner.substring(newline.length()));
    var replaced = new Range(range.from(), afterBlanks(after));
    return splits
        ? Local.at(Change.replace(replaced.from(), replaced.to(), inner + next), inner.length())
        : Local.replacing(replaced, next);
  }

  /** Whether the cursor stands in a block that is empty so far. */
  private static boolean splitsPair(BlockRules rules, String code, String rest) {
    List<Delimiter> before = rules.delimitersIn(code);
    Optional<Delimiter> closer = rules.leadingCloser(rest);
    if (before.isEmpty() || closer.isEmpty() || !before.getLast().opens()) {
      return false;
    }
    Delimiter opener = before.getLast();
    return opener.isClosedBy(closer.get())
        && (opener.isTag()
            ? code.endsWith(">")
            : !opener.isBracket() || opener.end() == code.length());
  }

  /** After a comment, the next line goes under its start, where the user chose to put it. */
  private String indentOfComment(CodeLine last) {
    CodeLine first = last;
    while (first.number() > 0
        && (first.startsInside() || Indentation.isBlank(text, first.number()))
        && line - first.number() < REACH) {
      first = CodeLine.of(state, first.number() - 1);
    }
    return first.indent();
  }

  /** The blanks after the cursor give way to the new line's indentation. */
  private long afterBlanks(String after) {
    int count = 0;
    while (after.startsWith(" ", count) || after.startsWith("\t", count)) {
      count++;
    }
    return range.to() + count;
  }
}
