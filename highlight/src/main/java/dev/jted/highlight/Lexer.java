package dev.jted.highlight;

/** Lexes one line at a time. An instance belongs to one thread, and remembers nothing. */
interface Lexer {
  /** Adds the spans of a line and returns the state after it. */
  State lex(String line, State before, Spans spans);
}
