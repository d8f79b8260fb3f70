package dev.jted.highlight;

import java.util.Set;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** How to read the tokens of a family of RSyntaxTextArea's lexers, and what they overlook. */
enum Dialect {
  C,
  RUST,
  PYTHON,
  CODE,
  /** Text and tags, in which only an embedded language is code. */
  MARKUP,
  JSON,
  YAML,
  OTHER;

  private static final Set<String> NEWER_C_KEYWORDS =
      Set.of(
          "inline restrict typeof asm alignas alignof noexcept constexpr consteval constinit decltype override final concept requires static_assert thread_local co_await co_return co_yield"
              .split(" ", -1));

  /** The index that the markup lexers give to embedded JavaScript. */
  static final int SCRIPT = 1;

  /** The index that they give to embedded CSS. */
  static final int STYLE = 2;

  static Dialect of(String lexer) {
    return switch (lexer) {
      case "C", "CPlusPlus" -> C;
      case "Rust" -> RUST;
      case "Python" -> PYTHON;
      case "ActionScript",
          "CSharp",
          "D",
          "Dart",
          "Go",
          "Groovy",
          "Java",
          "Kotlin",
          "Lua",
          "Perl",
          "Proto",
          "Ruby",
          "Scala" ->
          CODE;
      case "HTML", "Handlebars", "JSP", "Mxml", "PHP" -> MARKUP;
      case "Json", "Jshintrc" -> JSON;
      case "Yaml" -> YAML;
      default -> OTHER;
    };
  }

  /** A line's characters, with stand-ins for the apostrophes that do not open a literal. */
  char[] readable(String line) {
    char[] text = line.toCharArray();
    if (this == C || this == RUST || this == YAML) {
      for (int i = line.indexOf('\''); i >= 0; i = line.indexOf('\'', i + 1)) {
        if (this == RUST ? startsLifetime(text, i) : isWithinWord(text, i)) {
          text[i] = this == C ? '0' : '_';
        }
      }
    }
    return text;
  }

  private static boolean startsLifetime(char[] text, int i) {
    boolean named = i + 1 < text.length && Character.isJavaIdentifierStart(text[i + 1]);
    boolean closes =
        (i >= 2 && text[i - 2] == '\'') || (i + 2 < text.length && text[i + 2] == '\'');
    return named && !closes;
  }

  /** C++'s {@code 1'000} but not its {@code L'x'}; YAML's {@code it's}. */
  private boolean isWithinWord(char[] text, int i) {
    int start = i;
    while (start > 0 && i - start < 32 && Character.isLetterOrDigit(text[start - 1])) {
      start--;
    }
    return start < i
        && i + 1 < text.length
        && Character.isLetterOrDigit(text[i + 1])
        && (this == YAML || Character.isDigit(text[start]));
  }

  Kind kind(Token token, String line, int end) {
    int start = token.getOffset();
    boolean style = this == MARKUP && token.getLanguageIndex() == STYLE;
    boolean code = isCode() || (this == MARKUP && !style && token.getLanguageIndex() > 0);
    if (this == YAML && !token.isComment() && isYamlKey(line, start)) {
      return Kind.PROPERTY;
    }
    return switch (token.getType()) {
      case TokenTypes.IDENTIFIER, TokenTypes.ERROR_IDENTIFIER ->
          code ? name(line, start, end) : Kind.PLAIN;
      case TokenTypes.FUNCTION -> code ? name(line, start, end) : Kind.CALL;
      case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2 ->
          style ? Kind.PROPERTY : reserved(line.substring(start, end));
      case TokenTypes.VARIABLE -> this == JSON ? Kind.PROPERTY : Kind.VARIABLE;
      case TokenTypes.OPERATOR ->
          ",;.".indexOf(line.charAt(start)) >= 0 ? Kind.PUNCTUATION : Kind.OPERATOR;
      default -> standard(token.getType());
    };
  }

  private boolean isCode() {
    return this == C || this == RUST || this == PYTHON || this == CODE;
  }

  private static Kind reserved(String word) {
    return Names.isLiteral(word) ? Kind.CONSTANT : Kind.KEYWORD;
  }

  private boolean isMissedKeyword(String word) {
    return switch (word) {
      case "async", "await" -> this == RUST || this == PYTHON;
      case "with", "nonlocal" -> this == PYTHON;
      default -> this == C && NEWER_C_KEYWORDS.contains(word);
    };
  }

  private Kind name(String line, int start, int end) {
    char first = line.charAt(start);
    String word = line.substring(start, end);
    if (this == RUST && (first == '\'' || first == '#')) {
      return Kind.ANNOTATION;
    } else if (!Character.isJavaIdentifierStart(first)) {
      return Character.isDigit(first) ? Kind.NUMBER : Kind.ofSymbol(first);
    } else if (isMissedKeyword(word)) {
      return Kind.KEYWORD;
    } else if (Names.isLiteral(word)) {
      return Kind.CONSTANT;
    } else if (this == RUST && line.startsWith("!", end) && !line.startsWith("!=", end)) {
      return Kind.CALL;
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

  /** Whether an index is within the word that the line's first colon ends. */
  private static boolean isYamlKey(String line, int index) {
    int colon = line.indexOf(':');
    return index < colon
        && line.lastIndexOf(' ', colon) < index
        && (colon + 1 == line.length() || line.charAt(colon + 1) == ' ');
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
