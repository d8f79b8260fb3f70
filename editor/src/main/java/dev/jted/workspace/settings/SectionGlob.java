package dev.jted.workspace.settings;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Matches the name of an EditorConfig section against a path. The pattern is read once, from left
 * to right, while carrying every place in the path that it can have reached. A regular expression
 * would let a cloned file take exponential time, and cannot hold a range of numbers.
 */
final class SectionGlob {
  /** The longest pattern, as in the reference core. It also bounds how deep braces nest. */
  private static final int LONGEST = 4096;

  private final String pattern;
  private final String path;
  private final boolean bracesArePaired;
  private int at;

  private SectionGlob(String pattern, String path) {
    this.pattern = pattern;
    this.path = path;
    this.bracesArePaired = arePaired(pattern);
  }

  /** The path is from the folder of the {@code .editorconfig}, with slashes. */
  static boolean matches(String section, String path) {
    String prefix = !section.contains("/") ? "**/" : section.startsWith("/") ? "" : "/";
    var glob = new SectionGlob(prefix + section, "/" + path);
    var start = new BitSet();
    start.set(0);
    return section.length() <= LONGEST && glob.sequence(start, false).get(glob.path.length());
  }

  private BitSet sequence(BitSet from, boolean inBraces) {
    BitSet places = from;
    while (at < pattern.length() && !(inBraces && ",}".indexOf(pattern.charAt(at)) >= 0)) {
      places = element(places);
    }
    return places;
  }

  private BitSet element(BitSet from) {
    if (skip("/**/")) {
      BitSet places = one(from, c -> c == '/');
      places.or(one(many(places, _ -> true), c -> c == '/'));
      return places;
    } else if (skip("**")) {
      return many(from, _ -> true);
    } else if (skip("*")) {
      return many(from, c -> c != '/');
    } else if (skip("?")) {
      return one(from, c -> c != '/');
    } else if (pattern.startsWith("[", at) && find("]/", at + 1) == ']') {
      return one(from, characterClass());
    } else if (bracesArePaired && pattern.startsWith("{", at)) {
      return find(",}", at) == ',' ? choices(from) : singleBraces(from);
    }
    int wanted = character();
    return one(from, c -> c == wanted);
  }

  private IntPredicate characterClass() {
    at++;
    boolean negated = skip("!");
    var members = new BitSet();
    while (!skip("]")) {
      int first = character();
      int last = !pattern.startsWith("-]", at) && skip("-") ? character() : first;
      members.set(first, Math.max(first, last + 1));
    }
    return c -> members.get(c) != negated;
  }

  private BitSet choices(BitSet from) {
    at++;
    var places = new BitSet();
    do {
      places.or(sequence(from, true));
    } while (skip(","));
    skip("}");
    return places;
  }

  /** Braces with no comma are a range of numbers, or else stand for themselves. */
  private BitSet singleBraces(BitSet from) {
    Matcher range =
        Pattern.compile("\\{([+-]?\\d{1,18})\\.\\.([+-]?\\d{1,18})}")
            .matcher(pattern)
            .region(at, pattern.length());
    if (range.lookingAt()) {
      at = range.end();
      return numbers(from, Long.parseLong(range.group(1)), Long.parseLong(range.group(2)));
    }
    at++;
    BitSet places = sequence(one(from, c -> c == '{'), true);
    skip("}");
    return one(places, c -> c == '}');
  }

  private BitSet numbers(BitSet from, long least, long most) {
    var places = new BitSet();
    Matcher number = Pattern.compile("[+-]?(0|[1-9]\\d{0,17})").matcher(path);
    for (int start = from.nextSetBit(0); start >= 0; start = from.nextSetBit(start + 1)) {
      if (number.region(start, path.length()).lookingAt()) {
        for (int end = number.start(1) + 1; end <= number.end(); end++) {
          long value = Long.parseLong(path, start, end, 10);
          places.set(end, places.get(end) || (least <= value && value <= most));
        }
      }
    }
    return places;
  }

  private BitSet one(BitSet from, IntPredicate fits) {
    return advance(from, new BitSet(), fits);
  }

  private BitSet many(BitSet from, IntPredicate fits) {
    var places = (BitSet) from.clone();
    return advance(places, places, fits);
  }

  private BitSet advance(BitSet from, BitSet to, IntPredicate fits) {
    for (int i = from.nextSetBit(0); i >= 0 && i < path.length(); i = from.nextSetBit(i + 1)) {
      int c = path.codePointAt(i);
      if (fits.test(c)) {
        to.set(i + Character.charCount(c));
      }
    }
    return to;
  }

  private int character() {
    if (at + 1 < pattern.length()) {
      skip("\\");
    }
    int c = pattern.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private boolean skip(String expected) {
    boolean present = pattern.startsWith(expected, at);
    at += present ? expected.length() : 0;
    return present;
  }

  /** The first of these characters that comes unescaped, or 0. */
  private char find(String wanted, int from) {
    for (int i = from; i < pattern.length(); i += pattern.charAt(i) == '\\' ? 2 : 1) {
      if (wanted.indexOf(pattern.charAt(i)) >= 0) {
        return pattern.charAt(i);
      }
    }
    return 0;
  }

  private static boolean arePaired(String pattern) {
    int depth = 0;
    for (int i = 0; i < pattern.length() && depth >= 0; i += pattern.charAt(i) == '\\' ? 2 : 1) {
      depth += pattern.charAt(i) == '{' ? 1 : pattern.charAt(i) == '}' ? -1 : 0;
    }
    return depth == 0;
  }
}
