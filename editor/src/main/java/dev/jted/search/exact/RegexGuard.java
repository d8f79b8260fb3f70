package dev.jted.search.exact;

import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Keeps from RE2/J the patterns that it would choke on while compiling. It writes out every counted
 * repeat, so that {@code ((a{999}){999}){999}} would fill the heap; it recurses on groups; and it
 * loops for ever on the other cases of nine letters that are newer than its tables.
 */
final class RegexGuard {
  private static final int MAX_SIZE = 2000;
  private static final int MAX_DEPTH = 100;

  /** The other cases of a range's members are looked up one by one, so wide ranges count too. */
  private static final int RANGE_PER_SIZE = 8192;

  private static final int FIRST_UNFOLDABLE = 0x1C80;
  private static final int LAST_UNFOLDABLE = 0x1C88;

  private final String source;
  private final StringBuilder out = new StringBuilder();
  private int at;

  /** The sizes so far of the groups around the innermost. */
  private final Deque<Long> outer = new ArrayDeque<>();

  private long size;

  /** The size of what a repeat would apply to. */
  private long last;

  private RegexGuard(String source) {
    this.source = source;
  }

  /** The pattern in a form that is safe to compile, also within a group. */
  static String checked(String source) {
    var guard = new RegexGuard(source);
    while (guard.at < source.length()) {
      guard.step();
    }
    return guard.out.toString();
  }

  static String explain(PatternSyntaxException e) {
    String part = e.getPattern();
    if (part.matches("(?s)\\(\\?<?[=!].*")) {
      return "Look-ahead and look-behind are not supported. Use a group, and $1 to put it back.";
    }
    if (part.matches("\\\\[1-9]")) {
      return "Back-references such as " + part + " are not supported in a pattern.";
    }
    return "Bad pattern: " + e.getDescription() + (part.isEmpty() ? "" : ": " + part);
  }

  private void step() {
    if (skip("\\Q")) {
      quotation();
    } else if ("(){*+?".indexOf(source.charAt(at)) >= 0) {
      int start = at;
      operator();
      out.append(source, start, at);
    } else {
      int start = at;
      boolean folds = skip("[") ? classFolds() : folds(character());
      atom(source.substring(start, at), folds);
    }
    if (size > MAX_SIZE || outer.size() > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "The pattern is too large. Shorten it, or use + or * in place of a high count.");
    }
  }

  private void atom(String text, boolean folds) {
    out.append(folds ? text : "(?-i:" + text + ")");
    add(1);
  }

  private void add(long item) {
    size += item;
    last = item;
  }

  private void quotation() {
    while (at < source.length() && !skip("\\E")) {
      int codePoint = codePoint();
      atom("\\x{" + Integer.toHexString(codePoint) + "}", folds(codePoint));
    }
  }

  private void operator() {
    switch (source.charAt(at++)) {
      case '(' -> open();
      case ')' -> {
        long group = size + 1;
        size = outer.isEmpty() ? 0 : outer.pop();
        add(group);
      }
      case '{' -> repeat();
      default -> {
        size++;
        last++;
      }
    }
  }

  /**
   * Flags alone, as in {@code (?i)}, are no group: a repeat after them applies to what precedes.
   */
  private void open() {
    int start = at;
    skipAll("?imsU-");
    if (!source.startsWith("?", start) || !skip(")")) {
      at = start;
      outer.push(size);
      size = 0;
    }
  }

  private void repeat() {
    long most = 1;
    do {
      most = Math.max(most, number(10));
    } while (skip(","));
    if (skip("}")) {
      size -= last;
      add(last * most);
    } else {
      add(1);
    }
  }

  private boolean classFolds() {
    skip("^");
    boolean folds = true;
    do {
      if (source.startsWith("[:", at) && source.indexOf(":]", at) >= 0) {
        at = source.indexOf(":]", at) + 2;
      } else {
        long low = character();
        long high = low >= 0 && !source.startsWith("-]", at) && skip("-") ? character() : low;
        size += Math.max(0, high - low) / RANGE_PER_SIZE;
        folds &= high < FIRST_UNFOLDABLE || low > LAST_UNFOLDABLE;
      }
    } while (at < source.length() && !skip("]"));
    return folds;
  }

  private static boolean folds(long codePoint) {
    return codePoint < FIRST_UNFOLDABLE || codePoint > LAST_UNFOLDABLE;
  }

  /** Reads a character or an escape. The value is exact above ASCII, and -1 for a named class. */
  private long character() {
    if (skip("\\x{")) {
      long value = number(16);
      skip("}");
      return value;
    }
    if (!skip("\\")) {
      return codePoint();
    }
    int escaped = codePoint();
    if ((escaped == 'p' || escaped == 'P') && codePoint() == '{') {
      at = Math.max(at, source.indexOf('}', at) + 1);
    }
    return "dDsSwWpP".indexOf(escaped) >= 0 ? -1 : escaped;
  }

  private int codePoint() {
    if (at == source.length()) {
      return -1;
    }
    int codePoint = source.codePointAt(at);
    at += Character.charCount(codePoint);
    return codePoint;
  }

  private long number(int radix) {
    long value = 0;
    while (at < source.length() && Character.digit(source.charAt(at), radix) >= 0) {
      value =
          Math.min(Integer.MAX_VALUE, radix * value + Character.digit(source.charAt(at++), radix));
    }
    return value;
  }

  private void skipAll(String characters) {
    while (at < source.length() && characters.indexOf(source.charAt(at)) >= 0) {
      at++;
    }
  }

  private boolean skip(String expected) {
    boolean present = source.startsWith(expected, at);
    at += present ? expected.length() : 0;
    return present;
  }
}
