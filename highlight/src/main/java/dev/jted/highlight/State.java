package dev.jted.highlight;

/**
 * All that a lexer carries from one line to the next. States are immutable, and equal states lex
 * any line alike, on any thread and in any instance of the lexer.
 */
interface State {
  /** Before the first line, in every language. */
  State START = new State() {};
}
