package dev.jted.highlight.textmate;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes out an expression's look-behinds as alternatives of fixed lengths, the only sort that joni
 * takes: {@code (?<=(?:a|bc)d?)} becomes {@code (?<=a|ad|bc|bcd)}. A repeat is cut short, and a
 * back-reference never matches.
 */
final class LookBehinds {
  private static final int MOST_REPEATS = 8;

  private final String source;
  private int at;

  /** Capturing groups that were written out, and whose numbers must stay taken. */
  private int lostGroups;

  private LookBehinds(String source) {
    this.source = source;
  }

  static String writtenOut(String source) {
    return new LookBehinds(source).all();
  }

  private String all() {
    var result = new StringBuilder();
    while (at < source.length()) {
      if (seesLookBehind()) {
        lostGroups = 0;
        result.append(lookBehind()).append("()".repeat(lostGroups));
      } else {
        result.append(atom());
      }
    }
    return result.toString();
  }

  private boolean seesLookBehind() {
    return source.startsWith("(?<=", at) || source.startsWith("(?<!", at);
  }

  private String lookBehind() {
    String opener = source.substring(at, at + 4);
    at += 4;
    return opener + String.join("|", alternatives()) + ")";
  }

  /** Every way to match up to the closing parenthesis, which is passed. */
  private List<String> alternatives() {
    var all = new ArrayList<String>();
    do {
      List<String> ways = List.of("");
      while (at < source.length() && "|)".indexOf(source.charAt(at)) < 0) {
        ways = product(ways, repeated(item()));
      }
      all.addAll(ways);
    } while (source.startsWith("|", at++));
    return all;
  }

  private List<String> item() {
    if (seesLookBehind()) {
      return List.of(lookBehind());
    } else if (take("(?:")) {
      return alternatives();
    } else if (take("(")) {
      lostGroups++;
      return alternatives();
    }
    String atom = atom();
    return List.of(atom.matches("\\\\[1-9]") ? Expression.NEVER : atom);
  }

  private List<String> repeated(List<String> once) {
    if (at == source.length() || "?*+".indexOf(source.charAt(at)) < 0) {
      return once;
    }
    char repeat = source.charAt(at++);
    if (!take("?")) {
      take("+");
    }
    var all = new ArrayList<>(repeat == '+' ? List.<String>of() : List.of(""));
    List<String> ways = List.of("");
    for (int i = repeat == '?' || once.size() > 1 ? 1 : MOST_REPEATS; i > 0; i--) {
      ways = product(ways, once);
      all.addAll(ways);
    }
    return all;
  }

  private static List<String> product(List<String> heads, List<String> tails) {
    return heads.stream().flatMap(head -> tails.stream().map(tail -> head + tail)).toList();
  }

  /** A character, an escape or a class. */
  private String atom() {
    int start = at;
    if (take("\\p{") || take("\\P{") || take("\\x{")) {
      at = source.indexOf('}', at) + 1;
    } else if (take("[")) {
      take("^");
      take("]");
      while (at < source.length() && !take("]")) {
        atom();
      }
    } else {
      take("\\");
      at = source.offsetByCodePoints(at, 1);
    }
    return source.substring(start, at);
  }

  private boolean take(String text) {
    boolean seen = source.startsWith(text, at);
    at += seen ? text.length() : 0;
    return seen;
  }
}
