package dev.jted.highlight.textmate;

/** Takes the pieces of a line in order. */
public interface Tokens {
  /** The indexes are UTF-16's, and the piece is not empty. */
  void add(int start, int end, Scopes scopes);
}
