package dev.jted.search.exact;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a replacement refers to the groups of one regular expression.
 *
 * @param groups how many there are, besides the whole match
 * @param names the numbers of those that have names
 */
record ReplacementSyntax(int groups, Map<String, Integer> names) {
  static final int NO_GROUP = -1;

  /** A reference in any tool's spelling: sed's, Python's, Ruby's, JavaScript's, Go's or ours. */
  private static final Pattern REFERENCE =
      Pattern.compile("\\\\(\\d)|(?:\\\\[gk]|\\$)<(\\w+)>|\\$\\{(\\w+)}|\\$(\\d+)|\\$(\\w+)");

  private static final int BARE_NAME = 5;

  /** Where the reference or escape at an index ends; the next index for any other character. */
  int tokenEnd(String replacement, int at) {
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
            && numbered(replacement.substring(at + 1, at + 3)) != NO_GROUP;
    return at + (hasTwoDigits ? 3 : 2);
  }

  /** The group that a token stands for, or {@link #NO_GROUP}. */
  int groupOf(String token) {
    if (!token.startsWith("$")) {
      return NO_GROUP;
    } else if (token.startsWith("${") && token.endsWith("}")) {
      return named(token.substring(2, token.length() - 1));
    }
    return token.equals("$&") ? 0 : numbered(token.substring(1));
  }

  /** A warning about the first part that looks like a reference but would be inserted as typed. */
  Optional<String> warning(String replacement) {
    Matcher reference = REFERENCE.matcher(replacement);
    for (int at = 0, end; at < replacement.length(); at = end) {
      end = tokenEnd(replacement, at);
      if (groupOf(replacement.substring(at, end)) == NO_GROUP
          && reference.region(at, replacement.length()).lookingAt()) {
        String name = reference.group().replaceAll("^\\\\[gk]|\\W", "");
        // A bare $word is more often a variable of the file's language.
        if (named(name) != NO_GROUP || reference.group(BARE_NAME) == null) {
          return Optional.of(reference.group() + " is inserted as typed. " + advice(name));
        }
      }
    }
    return Optional.empty();
  }

  private String advice(String name) {
    if (named(name) == NO_GROUP) {
      return "The pattern has no group " + name + ".";
    }
    return "For the group, write $" + (names.containsKey(name) ? "{" + name + "}" : name) + ".";
  }

  private int named(String nameOrNumber) {
    return names.getOrDefault(nameOrNumber, numbered(nameOrNumber));
  }

  private int numbered(String digits) {
    int number = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(i) - '0';
      number = 10 * number + digit;
      if (digit < 0 || digit > 9 || number > groups) {
        return NO_GROUP;
      }
    }
    return digits.isEmpty() ? NO_GROUP : number;
  }
}
