package dev.jted.highlight;

/**
 * A walk along one line, for the lexers written here. It keeps a stack of the constructs that are
 * open, one character each, and that stack is the state for the next line.
 */
final class Scan {
  /** What {@link #inside} gives when nothing is open, and {@link #peek} outside the line. */
  static final char NOTHING = '\0';

  /** Deeper nesting is not followed, so that a state stays small whatever the input. */
  private static final int DEEPEST = 100;

  private record Nesting(String open) implements State {}

  final String line;
  int at;
  private final Spans spans;
  private String open;

  Scan(String line, State before, Spans spans) {
    this.line = line;
    this.spans = spans;
    this.open = before instanceof Nesting nesting ? nesting.open() : "";
  }

  State state() {
    return open.isEmpty() ? State.START : new Nesting(open);
  }

  /** The innermost open construct. */
  char inside() {
    return open.isEmpty() ? NOTHING : open.charAt(open.length() - 1);
  }

  void enter(char construct) {
    if (open.length() < DEEPEST) {
      open += construct;
    }
  }

  void leave() {
    open = open.substring(0, Math.max(0, open.length() - 1));
  }

  /** Leaves the outermost of these constructs that is open, and all within it. */
  void leaveOutermostOf(String constructs) {
    for (int i = 0; i < open.length(); i++) {
      if (constructs.indexOf(open.charAt(i)) >= 0) {
        open = open.substring(0, i);
      }
    }
  }

  boolean hasMore() {
    return at < line.length();
  }

  boolean sees(String text) {
    return line.startsWith(text, at);
  }

  char peek(int ahead) {
    return charAt(at + ahead);
  }

  char charAt(int index) {
    return index >= 0 && index < line.length() ? line.charAt(index) : NOTHING;
  }

  /** Gives a kind to the next characters and moves past them. */
  void take(int count, Kind kind) {
    takeTo(at + count, kind);
  }

  void takeTo(int end, Kind kind) {
    takeTo(end, kind, kind);
  }

  void takeTo(int end, Kind colour, Kind meaning) {
    int stop = Math.min(end, line.length());
    spans.add(at, stop, colour, meaning);
    at = stop;
  }

  /** Moves past a plain character of another language. */
  void skipEmbedded(String language) {
    spans.embed(at, at + 1, language);
    at++;
  }

  void takeRest(Kind kind) {
    takeTo(line.length(), kind);
  }

  /** Takes the open construct up to its closer and leaves it, or else takes the whole line. */
  void takeThrough(String closer, Kind kind) {
    int index = line.indexOf(closer, at);
    if (index < 0) {
      takeRest(kind);
    } else {
      takeTo(index + closer.length(), kind);
      leave();
    }
  }

  /** Where the run of letters, digits and {@code also} that starts at an index ends. */
  int wordEnd(int from, String also) {
    int end = from;
    while (Character.isLetterOrDigit(charAt(end)) || also.indexOf(charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  /** The first of some characters that no backslash escapes, or the line's length. */
  int find(int from, String stops) {
    int index = from;
    while (index < line.length() && stops.indexOf(line.charAt(index)) < 0) {
      index += line.charAt(index) == '\\' ? 2 : 1;
    }
    return Math.min(index, line.length());
  }
}
