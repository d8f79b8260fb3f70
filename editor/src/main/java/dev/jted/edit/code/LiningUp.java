package dev.jted.edit.code;

import dev.jted.edit.Edit.Local;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.edit.Words;
import dev.jted.edit.code.BlockRules.LineRole;
import dev.jted.highlight.Context;
import dev.jted.text.Range;
import dev.jted.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Moves a line to its column when a key changes what it starts with: to {@code end}, say, and back
 * when that turns out to be {@code endpoint}.
 */
final class LiningUp {
  /** Letters further than this into a line's code cannot change its role. */
  private static final int LONGEST_WORD = 12;

  private static final int LONGEST_LINE = 500;

  private LiningUp() {}

  /** Null if the line stays where it is. */
  static @Nullable Local type(State state, long cursor, String typed) {
    Text text = state.text();
    int line = text.lineOf(cursor);
    long start = text.lineStart(line);
    long content = Indentation.end(text, line);
    if (line == 0
        || cursor < content
        || text.lineEnd(line) - start > LONGEST_LINE
        || (cursor - content > LONGEST_WORD && Words.isWordCharacter(typed.codePointAt(0)))) {
      return null;
    }
    String before = text.string(content, cursor);
    String after = text.string(cursor, text.lineEnd(line));
    String indent = text.string(start, content);
    if (typed.equals("/")
        && (before.equals("* ") || before.equals("* *"))
        && CodeLine.kindAt(state, cursor) == Context.Kind.COMMENT) {
      return Local.replacing(new Range(content, cursor), "*/");
    }
    BlockRules rules = BlockRules.at(state, cursor);
    String was = before + after;
    String now = before + typed + after;
    LineRole role = rules.roleOf(now);
    boolean changes =
        role != rules.roleOf(was) || !rules.leadingCloser(now).equals(rules.leadingCloser(was));
    // Only the user knows where a line goes in indented blocks, unless it has a role.
    if (!changes
        || now.startsWith(" ")
        || (role == LineRole.PLAIN && rules.hasIndentedBlocks())
        || !CodeLine.isInCode(state, cursor)) {
      return null;
    }
    String wanted = new AutoIndent(state, rules, text.lineEnd(line - 1)).of(now, indent);
    return wanted.equals(indent)
        ? null
        : Local.replacing(new Range(start, cursor), wanted + before + typed);
  }
}
