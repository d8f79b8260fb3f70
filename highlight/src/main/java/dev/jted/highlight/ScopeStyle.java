package dev.jted.highlight;

import dev.jted.highlight.textmate.Grammar;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * What TextMate's scopes come to, taken from the outermost in. Nothing within a comment counts.
 * Within a string, a scope may give a colour, but only embedded code ends the string.
 *
 * @param language the id of the embedded language, if any
 */
record ScopeStyle(Kind colour, Kind meaning, @Nullable String language) {
  static final ScopeStyle PLAIN = new ScopeStyle(Kind.PLAIN, Kind.PLAIN, null);

  /**
   * The longest of these that a scope starts with decides. CODE_AGAIN marks code within a string,
   * and UNCHANGED exempts a scope from a shorter one.
   */
  private static final String TABLE =
      """
      COMMENT comment
      STRING string constant.character.rune
      REGEX string.regexp string.regex
      KEYWORD keyword storage variable.language keyword.operator.new keyword.operator.expression
      KEYWORD keyword.operator.word keyword.operator.wordlike keyword.operator.logical.python
      OPERATOR keyword.operator punctuation.definition.list storage.type.function.arrow
      PREPROCESSOR keyword.control.directive keyword.preprocessor meta.preprocessor
      PREPROCESSOR punctuation.section.embedded punctuation.definition.template-expression
      TYPE entity.name.type entity.name.class entity.name.namespace entity.other.inherited-class
      TYPE support.type support.class keyword.type storage.type.primitive storage.type.built-in
      TYPE storage.type.numeric storage.type.string.go storage.type.boolean storage.type.error
      TYPE storage.type.byte storage.type.rune storage.type.haskell entity.other.attribute-name.class
      CALL entity.name.function entity.name.command support.function variable.function
      NUMBER constant.numeric keyword.other.unit
      CONSTANT meta.interpolation.rust constant support.constant variable.other.constant variable.other.enummember
      ANNOTATION storage.type.annotation entity.name.type.annotation entity.name.type.lifetime
      ANNOTATION punctuation.definition.lifetime meta.attribute.rust meta.decorator entity.name.label
      VARIABLE variable.parameter variable.other.readwrite.instance variable.other.readwrite.class
      VARIABLE variable.other.readwrite.global variable.other.normal variable.other.assignment.shell
      VARIABLE variable.other.makefile variable.other.readwrite.powershell punctuation.definition.variable
      VARIABLE variable.other.predefined variable.other.bracket variable.other.directive
      PROPERTY variable.other.property variable.other.object.property variable.other.member
      PROPERTY variable.other.key support.type.property-name entity.name.tag.yaml meta.object-literal.key
      TAG entity.name.tag
      ATTRIBUTE entity.other.attribute-name
      PUNCTUATION punctuation meta.brace punctuation.definition.tag
      HEADING markup.heading entity.name.section
      EMPHASIS markup.italic
      STRONG markup.bold
      LINK markup.underline string.other.link
      CODE markup.raw markup.inline.raw
      ADDED markup.inserted
      REMOVED markup.deleted
      CODE_AGAIN source meta.embedded meta.template.expression meta.interpolation
      CODE_AGAIN meta.scope.subshell string.interpolated.dollar.shell string.interpolated.backtick.shell
      UNCHANGED punctuation.definition punctuation.whitespace
      UNCHANGED string.unquoted.argument string.unquoted.plain string.unquoted.shell string.unquoted.label
      """;

  private static final Map<String, String> BY_PREFIX = read();

  ScopeStyle within(String scope) {
    if (meaning == Kind.COMMENT) {
      return this;
    }
    String entry = entryFor(scope);
    String inner = languageOf(scope).orElse(language);
    return switch (entry) {
      case "UNCHANGED" -> new ScopeStyle(colour, meaning, inner);
      case "CODE_AGAIN" -> new ScopeStyle(Kind.PLAIN, Kind.PLAIN, inner);
      default -> coloured(Kind.valueOf(entry));
    };
  }

  private ScopeStyle coloured(Kind kind) {
    boolean inString = meaning == Kind.STRING || meaning == Kind.REGEX;
    if (!inString || kind == Kind.COMMENT) {
      return new ScopeStyle(kind, kind, language);
    }
    boolean shows = kind == Kind.CONSTANT || kind == Kind.VARIABLE || kind == Kind.PROPERTY;
    return shows ? new ScopeStyle(kind, meaning, language) : this;
  }

  private static String entryFor(String scope) {
    for (String prefix = scope; !prefix.isEmpty(); prefix = shortened(prefix)) {
      String entry = BY_PREFIX.get(prefix);
      if (entry != null) {
        return entry;
      }
    }
    return "UNCHANGED";
  }

  private static Optional<String> languageOf(String scope) {
    if (scope.startsWith("source.") || scope.startsWith("text.")) {
      for (String prefix = scope; !prefix.isEmpty(); prefix = shortened(prefix)) {
        Optional<String> grammar = Grammar.nameOf(prefix);
        if (grammar.isPresent()) {
          return grammar.flatMap(Languages::named).map(Language::id);
        }
      }
    }
    return Optional.empty();
  }

  private static String shortened(String scope) {
    return scope.substring(0, Math.max(0, scope.lastIndexOf('.')));
  }

  private static Map<String, String> read() {
    var table = new HashMap<String, String>();
    String entry = "";
    for (var words = new StringTokenizer(TABLE); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      if (Character.isUpperCase(word.charAt(0))) {
        entry = word;
      } else {
        table.put(word, entry);
      }
    }
    return table;
  }
}
