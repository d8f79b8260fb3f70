package dev.jted.search.exact;

import dev.jted.text.Range;
import dev.jted.text.Text;
import org.jspecify.annotations.Nullable;

/** A match of a {@link Finder}, as byte offsets. It stays valid after the search has gone on. */
public final class Found {
  private final Text text;

  /** The start and end of the match and of each group; -1 for a group that took no part. */
  private final long[] bounds;

  /** Null if the pattern is not a regular expression. */
  private final @Nullable ReplacementSyntax syntax;

  Found(Text text, long[] bounds, @Nullable ReplacementSyntax syntax) {
    this.text = text;
    this.bounds = bounds;
    this.syntax = syntax;
  }

  public long from() {
    return bounds[0];
  }

  public Range range() {
    return new Range(from(), to());
  }

  public long to() {
    return bounds[1];
  }

  /**
   * What to put in place of this match. After a literal search, that is the replacement as it is.
   * After a regular expression, {@code $0 $& $1 ${1} ${name} $$ \n \t \\} are filled in, {@code \n}
   * as the line end in use there. A reference to a group that does not exist stays as typed.
   */
  public String expand(String replacement) {
    if (syntax == null) {
      return replacement;
    }
    var out = new StringBuilder();
    for (int at = 0; at < replacement.length(); ) {
      int end = syntax.tokenEnd(replacement, at);
      String token = replacement.substring(at, end);
      out.append(meaning(token, syntax.groupOf(token)));
      at = end;
    }
    return out.toString();
  }

  @Override
  public String toString() {
    return from() + ".." + to();
  }

  private String meaning(String token, int group) {
    return switch (token) {
      case "\\n" -> lineEnd();
      case "\\t" -> "\t";
      case "\\\\" -> "\\";
      case "$$" -> "$";
      default -> group == ReplacementSyntax.NO_GROUP ? token : group(group);
    };
  }

  private String group(int number) {
    return bounds[2 * number] < 0 ? "" : text.string(bounds[2 * number], bounds[2 * number + 1]);
  }

  private String lineEnd() {
    int line = Math.max(0, Math.min(text.lineOf(from()), text.lineCount() - 2));
    return text.byteAt(text.lineEnd(line)) == '\r' ? "\r\n" : "\n";
  }
}
