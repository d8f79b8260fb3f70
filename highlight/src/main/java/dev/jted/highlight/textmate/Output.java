package dev.jted.highlight.textmate;

/** Hands on a line's tokens: never backwards, without the line feed, and in UTF-16 indexes. */
final class Output {
  /** Stands for this reading of the line in frames, which outlive it. */
  final Object identity = new Object();

  private final Subject line;
  private final Tokens tokens;
  private int offset;
  private int index;

  Output(Subject line, Tokens tokens) {
    this.line = line;
    this.tokens = tokens;
  }

  /** Gives scopes to the text that has none yet, up to an offset. */
  void upTo(int end, Scopes scopes) {
    int stop = Math.min(end, line.length - 1);
    if (stop > offset) {
      int start = index;
      index += line.units(offset, stop);
      offset = stop;
      tokens.add(start, index, scopes);
    }
  }
}
