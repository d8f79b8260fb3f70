package dev.jted.highlight;

import java.util.Set;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** How to read the tokens of a family of RSyntaxTextArea's lexers, and what they overlook. */
enum Dialect {
  C,
  CODE,
  /** Text and tags, in which only an embedded language is code. */
  MARKUP,
  OTHER;

  private static final Set<String> NEWER_C_KEYWORDS =
      Names.words(
          "inline restrict typeof asm alignas alignof noexcept constexpr consteval constinit decltype override final concept requires static_assert thread_local co_await co_return co_yield");

  /** The index that the markup lexers give to embedded JavaScript. */
  static final int SCRIPT = 1;

  /** The index that they give to embedded CSS. */
  static final int STYLE = 2;

  static Dialect of(String lexer) {
    return switch (lexer) {
      case "C", "CPlusPlus" -> C;
      case "ActionScript", "D", "Groovy", "Java", "Proto" -> CODE;
      case "Handlebars", "JSP", "Mxml", "PHP" -> MARKUP;
      default -> OTHER;
    };
  }

  /** A line's characters, with stand-ins for those that the lexer would misread. */
  char[] readable(String line) {
    char[] text = line.toCharArray();
    if (this == C) {
      for (int i = line.indexOf('\''); i >= 0; i = line.indexOf('\'', i + 1)) {
        if (isWithinNumber(text, i)) {
          text[i] = '0';
        }
      }
    } else if (this == MARKUP) {
      for (int i = line.indexOf("#["); i >= 0; i = line.indexOf("#[", i + 1)) {
        text[i] = '@'; // PHP's attributes are no comments.
      }
    }
    return text;
  }

  /** C++'s {@code 1'000} but not its {@code L'x'}. */
  private static boolean isWithinNumber(char[] text, int i) {
    int start = i;
    while (start > 0 && i - start < 32 && Character.isLetterOrDigit(text[start - 1])) {
      start--;
    }
    return start < i
        && i + 1 < text.length
        && Character.isLetterOrDigit(text[i + 1])
        && Character.isDigit(text[start]);
  }

  Kind kind(Token token, String line, int end) {
    int start = token.getOffset();
    boolean style = this == MARKUP && token.getLanguageIndex() == STYLE;
    boolean code =
        this == C || this == CODE || (this == MARKUP && !style && token.getLanguageIndex() > 0);
    return switch (token.getType()) {
      case TokenTypes.IDENTIFIER, TokenTypes.ERROR_IDENTIFIER ->
          code ? name(line, start, end) : Kind.PLAIN;
      case TokenTypes.FUNCTION -> code ? name(line, start, end) : Kind.CALL;
      case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2 ->
          style ? Kind.PROPERTY : reserved(line.substring(start, end));
      case TokenTypes.VARIABLE -> Kind.VARIABLE;
      case TokenTypes.OPERATOR ->
          ",;.".indexOf(line.charAt(start)) >= 0 ? Kind.PUNCTUATION : Kind.OPERATOR;
      default -> standard(token.getType());
    };
  }

  private static Kind reserved(String word) {
    return Names.isLiteral(word) ? Kind.CONSTANT : Kind.KEYWORD;
  }

  private Kind name(String line, int start, int end) {
    char first = line.charAt(start);
    String word = line.substring(start, end);
    if (!Character.isJavaIdentifierStart(first)) {
      return Character.isDigit(first) ? Kind.NUMBER : Kind.ofSymbol(first);
    } else if (this == C && NEWER_C_KEYWORDS.contains(word)) {
      return Kind.KEYWORD;
    } else if (Names.isLiteral(word)) {
      return Kind.CONSTANT;
    } else if (word.length() <= 2 && (line.startsWith("\"", end) || line.startsWith("'", end))) {
      return Kind.STRING;
    }
    Kind kind = Names.kind(line, start, end);
    return kind == Kind.PLAIN && this == C && declares(line, start, end) ? Kind.TYPE : kind;
  }

  /** In C, a name that another follows, as in {@code u32 n} or {@code foo *p}, is a type. */
  private static boolean declares(String line, int start, int end) {
    int next = line.startsWith(" *", end) ? end + 2 : end + 1;
    return line.startsWith(" ", end)
        && next < line.length()
        && Character.isJavaIdentifierStart(line.charAt(next))
        && !line.startsWith("define ", start - 7);
  }

  private static Kind standard(int type) {
    return switch (type) {
      case TokenTypes.COMMENT_EOL,
          TokenTypes.COMMENT_MULTILINE,
          TokenTypes.COMMENT_DOCUMENTATION,
          TokenTypes.COMMENT_KEYWORD,
          TokenTypes.COMMENT_MARKUP,
          TokenTypes.MARKUP_COMMENT ->
          Kind.COMMENT;
      case TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
          TokenTypes.LITERAL_NUMBER_FLOAT,
          TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
          TokenTypes.ERROR_NUMBER_FORMAT ->
          Kind.NUMBER;
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
          TokenTypes.LITERAL_CHAR,
          TokenTypes.LITERAL_BACKQUOTE,
          TokenTypes.ERROR_STRING_DOUBLE,
          TokenTypes.ERROR_CHAR,
          TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE,
          TokenTypes.MARKUP_CDATA ->
          Kind.STRING;
      case TokenTypes.LITERAL_BOOLEAN, TokenTypes.MARKUP_ENTITY_REFERENCE -> Kind.CONSTANT;
      case TokenTypes.PREPROCESSOR,
          TokenTypes.MARKUP_DTD,
          TokenTypes.MARKUP_PROCESSING_INSTRUCTION ->
          Kind.PREPROCESSOR;
      case TokenTypes.SEPARATOR,
          TokenTypes.MARKUP_TAG_DELIMITER,
          TokenTypes.MARKUP_CDATA_DELIMITER ->
          Kind.PUNCTUATION;
      case TokenTypes.DATA_TYPE -> Kind.TYPE;
      case TokenTypes.REGEX -> Kind.REGEX;
      case TokenTypes.ANNOTATION -> Kind.ANNOTATION;
      case TokenTypes.MARKUP_TAG_NAME -> Kind.TAG;
      case TokenTypes.MARKUP_TAG_ATTRIBUTE -> Kind.ATTRIBUTE;
      default -> Kind.PLAIN;
    };
  }
}
