package dev.jted.search.exact;

import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A match of a {@link Finder}, as byte offsets. It stays valid after the search has gone on. */
public final class Found {
  private final Text text;

  /** The start and end of the match and of each group; -1 for a group that took no part. */
  private final long[] bounds;

  /** The numbers of the named groups, or null if the pattern is not a regular expression. */
  private final @Nullable Map<String, Integer> groupNames;

  Found(Text text, long[] bounds, @Nullable Map<String, Integer> groupNames) {
    this.text = text;
    this.bounds = bounds;
    this.groupNames = groupNames;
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
    if (groupNames == null) {
      return replacement;
    }
    var out = new StringBuilder();
    for (int at = 0; at < replacement.length(); ) {
      int end = referenceEnd(replacement, at);
      out.append(meaning(replacement.substring(at, end), groupNames));
      at = end;
    }
    return out.toString();
  }

  @Override
  public String toString() {
    return from() + ".." + to();
  }

  /** Where the reference or escape at an index ends; the next index for any other character. */
  private int referenceEnd(String replacement, int at) {
    char first = replacement.charAt(at);
    if ((first != '$' && first != '\\') || at + 1 == replacement.length()) {
      return at + 1;
    }
    if (replacement.startsWith("${", at)) {
      return Math.max(at + 2, replacement.indexOf('}', at) + 1);
    }
    boolean hasTwoDigits =
        first == '$'
            && at + 2 < replacement.length()
            && number(replacement.substring(at + 1, at + 3)) >= 0;
    return at + (hasTwoDigits ? 3 : 2);
  }

  private String meaning(String token, Map<String, Integer> names) {
    return switch (token) {
      case "\\n" -> lineEnd();
      case "\\t" -> "\t";
      case "\\\\" -> "\\";
      case "$$" -> "$";
      case "$&" -> group(0);
      default -> {
        if (!token.startsWith("$")) {
          yield token;
        }
        boolean braced = token.startsWith("${") && token.endsWith("}");
        String name = braced ? token.substring(2, token.length() - 1) : token.substring(1);
        int group = braced ? names.getOrDefault(name, number(name)) : number(name);
        yield group < 0 ? token : group(group);
      }
    };
  }

  /** The group that some digits name, or -1. */
  private int number(String digits) {
    int number = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(i) - '0';
      number = 10 * number + digit;
      if (digit < 0 || digit > 9 || number >= bounds.length / 2) {
        return -1;
      }
    }
    return digits.isEmpty() ? -1 : number;
  }

  private String group(int number) {
    return bounds[2 * number] < 0 ? "" : text.string(bounds[2 * number], bounds[2 * number + 1]);
  }

  private String lineEnd() {
    int line = Math.max(0, Math.min(text.lineOf(from()), text.lineCount() - 2));
    return text.byteAt(text.lineEnd(line)) == '\r' ? "\r\n" : "\n";
  }
}
