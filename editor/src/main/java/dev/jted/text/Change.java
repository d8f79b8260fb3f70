package dev.jted.text;

/** Replaces the bytes from {@code from} up to {@code to} with {@code insert}. */
public record Change(long from, long to, Text insert) {
  public Change {
    if (from < 0 || to < from) {
      throw new IllegalArgumentException("Not a span: " + from + " to " + to);
    }
  }

  public static Change replace(long from, long to, String string) {
    return new Change(from, to, Text.of(string));
  }

  public static Change insert(long at, String string) {
    return replace(at, at, string);
  }

  public static Change delete(long from, long to) {
    return new Change(from, to, Text.EMPTY);
  }

  public boolean isEmpty() {
    return from == to && insert.isEmpty();
  }

  /** How many bytes longer the text gets. */
  public long growth() {
    return insert.length() - (to - from);
  }

  /** The same change without the characters at either end that it would leave as they are. */
  public Change trimmed(Text text) {
    Text old = text.slice(from, to);
    long prefix = old.commonPrefix(insert);
    prefix = Math.min(old.snap(prefix), insert.snap(prefix));
    long suffix = old.commonSuffix(insert, Math.min(old.length(), insert.length()) - prefix);
    while (suffix > 0 && (splits(old, suffix) || splits(insert, suffix))) {
      suffix--;
    }
    return new Change(from + prefix, to - suffix, insert.slice(prefix, insert.length() - suffix));
  }

  private static boolean splits(Text text, long suffix) {
    return text.snap(text.length() - suffix) != text.length() - suffix;
  }
}
