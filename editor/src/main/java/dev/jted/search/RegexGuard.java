package dev.jted.search;

import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Refuses the patterns that RE2/J would choke on. It writes out every counted repeat, so that
 * {@code ((a{999}){999}){999}} would fill the heap, and it recurses on groups.
 */
final class RegexGuard {
  private static final int MAX_SIZE = 2000;
  private static final int MAX_DEPTH = 100;

  private final String source;
  private int at;

  /** The sizes so far of the groups that are open, and of the innermost. */
  private final Deque<Long> outer = new ArrayDeque<>();

  private long size;

  /** The size of what a repeat would apply to. */
  private long last;

  private boolean endsInQuote;

  private RegexGuard(String source) {
    this.source = source;
  }

  /** The pattern in a form that can be put in a group. */
  static String checked(String source) {
    var guard = new RegexGuard(source);
    while (guard.at < source.length()) {
      guard.step();
    }
    return guard.endsInQuote ? source + "\\E" : source;
  }

  static String explain(PatternSyntaxException e) {
    String part = e.getPattern();
    if (part.startsWith("(?=")
        || part.startsWith("(?!")
        || part.startsWith("(?<=")
        || part.startsWith("(?<!")) {
      return "Look-ahead and look-behind are not supported. Use a group, and $1 to put it back.";
    }
    if (part.length() == 2 && part.charAt(0) == '\\' && Character.isDigit(part.charAt(1))) {
      return "Back-references such as " + part + " are not supported in a pattern.";
    }
    return "Bad pattern: " + e.getDescription() + (part.isEmpty() ? "" : ": " + part);
  }

  private void step() {
    switch (source.charAt(at++)) {
      case '\\' -> escape();
      case '[' -> characterClass();
      case '{' -> repeat();
      case '(' -> {
        outer.push(size);
        size = 0;
      }
      case ')' -> {
        long group = size + 1;
        size = outer.isEmpty() ? 0 : outer.pop();
        add(group);
      }
      case '*', '+', '?' -> size++;
      default -> add(1);
    }
    if (size > MAX_SIZE || outer.size() > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "The pattern is too large. Shorten it, or use + or * in place of a high count.");
    }
  }

  private void add(long item) {
    size += item;
    last = item;
  }

  private void escape() {
    int start = at;
    if (source.startsWith("Q", at)) {
      endsInQuote = source.indexOf("\\E", at) < 0;
      skipPast("\\E");
      size += at - start;
    } else if (source.startsWith("{", at + 1) && "xpP".indexOf(source.charAt(at)) >= 0) {
      skipPast("}");
    } else {
      at++;
    }
    add(1);
  }

  private void characterClass() {
    at += source.startsWith("^", at) ? 1 : 0;
    do {
      if (source.startsWith("[:", at) && source.indexOf(":]", at) >= 0) {
        skipPast(":]");
      } else {
        at += source.startsWith("\\", at) ? 2 : 1;
      }
    } while (at < source.length() && source.charAt(at) != ']');
    at++;
    add(1);
  }

  private void repeat() {
    long most = 1;
    long count = 0;
    for (; at < source.length() && "0123456789,".indexOf(source.charAt(at)) >= 0; at++) {
      count =
          source.charAt(at) == ','
              ? 0
              : Math.min(MAX_SIZE + 1, 10 * count + source.charAt(at) - '0');
      most = Math.max(most, count);
    }
    if (source.startsWith("}", at)) {
      at++;
      size -= last;
      add(last * most);
    } else {
      add(1);
    }
  }

  private void skipPast(String end) {
    int found = source.indexOf(end, at);
    at = found < 0 ? source.length() : found + end.length();
  }
}
