package dev.jted.highlight.textmate;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jcodings.specific.UTF8Encoding;
import org.joni.Option;
import org.joni.Regex;
import org.joni.Syntax;
import org.joni.WarnCallback;
import org.joni.exception.JOniException;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression of a grammar, compiled when a text first needs it. Any thread may use it.
 */
final class Expression {
  /** A non-character: it matches nothing, and may stand in a look-behind. */
  static final String NEVER = "\\x{FFFF}";

  /** Grammars repeat their expressions, and each other's. */
  private static final Map<String, Expression> WRITTEN = new ConcurrentHashMap<>();

  /** Closers that were made from a text, such as a here-document's. */
  private static final Map<String, Expression> FILLED = new ConcurrentHashMap<>();

  private static final int MOST_FILLED = 1000;

  /** About what the quick compiler's code takes to compile one character of an expression. */
  private static final long NANOS_A_CHARACTER = 4000;

  final String source;

  /** Whether it has {@code \G} or {@code \A}, so that a search's result depends on its start. */
  final boolean isAnchored;

  private final boolean hasFileAnchor;
  private final boolean hasReferences;
  private volatile @Nullable Regex regex;

  private Expression(String source) {
    this.source = source;
    this.hasFileAnchor = indexOfEscape(source, "A", 0) >= 0;
    this.isAnchored = hasFileAnchor || indexOfEscape(source, "G", 0) >= 0;
    this.hasReferences = indexOfEscape(source, "0123456789", 0) >= 0;
  }

  static Expression of(String source) {
    return WRITTEN.computeIfAbsent(source, Expression::new);
  }

  /** This closer with the text of the opener's groups in place of {@code \1} and its like. */
  Expression filledWith(IntFunction<String> groups) {
    if (!hasReferences) {
      return this;
    }
    var filled = new StringBuilder();
    int from = 0;
    for (int at; (at = indexOfEscape(source, "0123456789", from)) >= 0; ) {
      filled.append(source, from, at);
      from = at + 1;
      while (from < source.length() && Character.isDigit(source.charAt(from))) {
        from++;
      }
      quote(groups.apply(Integer.parseInt(source, at + 1, from, 10)), filled);
    }
    if (FILLED.size() > MOST_FILLED) {
      FILLED.clear();
    }
    return FILLED.computeIfAbsent(
        filled.append(source, from, source.length()).toString(), Expression::new);
  }

  /** A thread that may not block compiles only what it has the time for. */
  Regex regex(boolean atFileStart, Deadline deadline) {
    Regex known = regex;
    if (hasFileAnchor && atFileStart) {
      return of(replaceEscape(source, "A", "^")).regex(false, deadline);
    } else if (known != null) {
      return known;
    }
    long remaining = deadline.remaining();
    if (!deadline.mayBlock() && remaining < source.length() * NANOS_A_CHARACTER) {
      throw new Deadline.Missed();
    }
    known = compile(source);
    regex = known;
    if (deadline.mayBlock()) {
      deadline.allow(remaining);
    }
    return known;
  }

  /** Every line is a subject of its own to joni, so the ends of the file need other words. */
  private static Regex compile(String source) {
    String inner = replaceEscape(replaceEscape(source, "A", NEVER), "z", "$(?!\\n)(?<!\\n)");
    try {
      return joni(inner);
    } catch (JOniException e) {
      return joni(LookBehinds.writtenOut(inner));
    }
  }

  private static Regex joni(String source) {
    byte[] bytes = source.getBytes(StandardCharsets.UTF_8);
    int caseFolds = 0; // No letter folds to several, which would vary a look-behind's length.
    return new Regex(
        bytes,
        0,
        bytes.length,
        Option.CAPTURE_GROUP,
        caseFolds,
        UTF8Encoding.INSTANCE,
        Syntax.RUBY,
        WarnCallback.NONE);
  }

  private static void quote(String text, StringBuilder into) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      into.append(c < 0x7f && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
    }
  }

  private static String replaceEscape(String source, String letter, String replacement) {
    String result = source;
    for (int at = 0; (at = indexOfEscape(result, letter, at)) >= 0; at += replacement.length()) {
      result = result.substring(0, at) + replacement + result.substring(at + 2);
    }
    return result;
  }

  /** The next backslash that is not itself escaped, and that one of these characters follows. */
  private static int indexOfEscape(String source, String characters, int from) {
    for (int at = source.indexOf('\\', from); at >= 0; at = source.indexOf('\\', at + 2)) {
      if (at + 1 < source.length() && characters.indexOf(source.charAt(at + 1)) >= 0) {
        return at;
      }
    }
    return -1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expression expression && source.equals(expression.source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }
}
