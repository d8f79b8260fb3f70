package dev.jted.scripting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Tells whether Enter should run the console's input or continue it. This is asked on a key press,
 * perhaps before the engine has loaded, so it scans and does not parse. Input that can never become
 * valid counts as complete, for the engine to say what is wrong.
 */
final class Brackets {
  private static final Set<String> WORDS_BEFORE_A_VALUE =
      Set.of("return", "typeof", "case", "in", "of", "else", "do", "void", "throw", "yield");

  private final String source;
  private final Deque<Character> closers = new ArrayDeque<>();
  private final List<Integer> topLevelWords = new ArrayList<>();
  private int at;

  /** After a value a slash divides; elsewhere it starts a regex. */
  private boolean afterValue;

  private Brackets(String source) {
    this.source = source;
  }

  static boolean areClosed(String source) {
    return new Brackets(source).scan();
  }

  /** Where the words start that are in no bracket, string, regex or comment. */
  static List<Integer> topLevelWords(String source) {
    var scanner = new Brackets(source);
    scanner.scan();
    return scanner.topLevelWords;
  }

  private boolean scan() {
    while (at < source.length()) {
      char c = source.charAt(at++);
      if (isInside('`')) {
        template(c);
      } else if (c == '/' && skip('/')) {
        int end = source.indexOf('\n', at);
        at = end < 0 ? source.length() : end;
      } else if (c == '/' && skip('*')) {
        int end = source.indexOf("*/", at);
        if (end < 0) {
          return false;
        }
        at = end + 2;
      } else if (!Character.isWhitespace(c) && !token(c)) {
        return true;
      }
    }
    return closers.isEmpty();
  }

  private void template(char c) {
    if (c == '\\') {
      at++;
    } else if (c == '`') {
      closers.pop();
      afterValue = true;
    } else if (c == '$' && skip('{')) {
      closers.push('}');
      afterValue = false;
    }
  }

  /** Returns false at a mistake that no further input can mend. */
  private boolean token(char c) {
    if (Character.isJavaIdentifierPart(c)) {
      word();
      return true;
    }
    if ((c == '+' || c == '-') && skip(c)) {
      return true;
    }
    boolean quotes = c == '"' || c == '\'' || (c == '/' && !afterValue);
    afterValue = quotes || c == ')' || c == ']' || c == '}';
    if (quotes) {
      return quoted(c);
    }
    if (afterValue) {
      return isInside(c) && closers.pop() == c;
    }
    int opener = "([{`".indexOf(c);
    if (opener >= 0) {
      closers.push(")]}`".charAt(opener));
    }
    return true;
  }

  private void word() {
    int start = at - 1;
    if (closers.isEmpty()) {
      topLevelWords.add(start);
    }
    while (at < source.length() && Character.isJavaIdentifierPart(source.charAt(at))) {
      at++;
    }
    afterValue = !WORDS_BEFORE_A_VALUE.contains(source.substring(start, at));
  }

  private boolean quoted(char quote) {
    boolean inClass = false;
    while (at < source.length() && source.charAt(at) != '\n') {
      char c = source.charAt(at++);
      if (c == '\\') {
        at++;
      } else if (quote == '/' && (c == '[' || c == ']')) {
        inClass = c == '[';
      } else if (c == quote && !inClass) {
        return true;
      }
    }
    return false;
  }

  private boolean isInside(char closer) {
    return !closers.isEmpty() && closers.peek() == closer;
  }

  private boolean skip(char c) {
    boolean found = at < source.length() && source.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }
}
