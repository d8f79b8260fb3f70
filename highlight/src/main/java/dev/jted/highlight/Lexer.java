package dev.jted.highlight;

/** Lexes one line at a time. An instance belongs to one thread, and remembers nothing. */
interface Lexer {
  /** Adds the spans of a line and returns the state after it. A grammar may miss its deadline. */
  State lex(String line, State before, Spans spans);

  /** Whether every line is lexed on its own, so that the lines before it need never be read. */
  default boolean isStateless() {
    return false;
  }
}
