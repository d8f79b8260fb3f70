package dev.jted.highlight;

/** What a piece of text is. A theme gives each kind a style. */
public enum Kind {
  PLAIN,
  KEYWORD,
  TYPE,
  CALL,
  STRING,
  NUMBER,
  CONSTANT,
  COMMENT,
  OPERATOR,
  PUNCTUATION,
  PREPROCESSOR,
  ANNOTATION,
  VARIABLE,
  PROPERTY,
  REGEX,
  TAG,
  ATTRIBUTE,
  HEADING,
  EMPHASIS,
  STRONG,
  LINK,
  CODE,
  ADDED,
  REMOVED,
  /** Text past the width that is usual for it. */
  OVERLONG,
  LOG_ERROR,
  LOG_WARNING,
  LOG_INFO;

  /** The kind of a character that stands alone in code. */
  static Kind ofSymbol(char c) {
    if ("()[]{},;.".indexOf(c) >= 0) {
      return PUNCTUATION;
    }
    return "+-*/%=<>!&|^~?:".indexOf(c) >= 0 ? OPERATOR : PLAIN;
  }
}
