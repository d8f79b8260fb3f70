package dev.jted.edit.code;

import dev.jted.edit.State;
import dev.jted.highlight.Language;
import dev.jted.highlight.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A language's rules for blocks, ready to be held against lines. languages.ini explains them. */
public final class BlockRules {
  /** What a line's start says about its indentation. */
  enum LineRole {
    PLAIN,
    CLOSER,
    BRANCH,
    LABEL,
    /** An opening brace, which goes under the statement that it belongs to. */
    BRACE,
    CONTINUING,
    DIRECTIVE
  }

  private static final String NOTHING = "(?!)";

  /**
   * Straight after a word, "<" compares or starts type arguments, unless the line also closes it.
   */
  private static final String TAGS =
      "(?<tag>(?<![\\w)\\]])<(?:[A-Za-z][\\w:.-]*+|(?=>))|<(?<name>\\w++)(?=.*</\\k<name>>))"
          + "|(?<end></(?:[\\w:.-]*+>)?|/>)";

  private static final Map<List<Language>, BlockRules> KNOWN = new ConcurrentHashMap<>();

  private final Language language;
  private final Map<Rule, Pattern> patterns = new ConcurrentHashMap<>();
  private final String brackets;
  private final boolean hasTags;
  private final Pattern delimiters;

  private BlockRules(Language language, Language host) {
    this.language = language;
    this.brackets = language.rule(Rule.BRACKETS).replace(" ", "");
    this.hasTags = !language.rule(Rule.TAGS).isEmpty() || !host.rule(Rule.TAGS).isEmpty();
    this.delimiters =
        Pattern.compile(
            String.join(
                "|",
                "(?<ignored>" + source(Rule.IGNORES) + ")",
                "(?<opens>" + source(Rule.OPENS) + ")",
                "(?<closes>" + source(Rule.CLOSES) + ")",
                hasTags ? TAGS : NOTHING,
                "[()\\[\\]{}]"));
  }

  /** The rules at a cursor. A language that is embedded in markup keeps the tags round it. */
  public static BlockRules at(State state, long offset) {
    return KNOWN.computeIfAbsent(
        List.of(state.syntax().languageAt(offset), state.syntax().language()),
        both -> new BlockRules(both.getFirst(), both.getLast()));
  }

  Language language() {
    return language;
  }

  public boolean says(Rule rule, String code) {
    return matcher(rule, code).find();
  }

  Matcher matcher(Rule rule, String code) {
    return patterns.computeIfAbsent(rule, _ -> Pattern.compile(source(rule))).matcher(code);
  }

  boolean hasIndentedBlocks() {
    return !language.rule(Rule.OPENS_INDENTED).isEmpty();
  }

  boolean isForCode() {
    return hasTags || !brackets.isEmpty();
  }

  /** Whether an end tag may be left out, so that its start tag opens no block if text follows. */
  boolean isOptional(Delimiter closer) {
    return closer.isTag() && says(Rule.IGNORES, closer.family() + ">text");
  }

  /** The first words of the lines that a branch may line up with, in indented blocks. */
  List<String> partnersOf(String word) {
    for (String entry : language.rule(Rule.PARTNERS).split(" ", -1)) {
      if (entry.startsWith(word + "=")) {
        return List.of(entry.substring(word.length() + 1).split(",", -1));
      }
    }
    return List.of();
  }

  LineRole roleOf(String code) {
    if (leadingCloser(code).isPresent()) {
      return LineRole.CLOSER;
    } else if (says(Rule.DIRECTIVE, code)) {
      return LineRole.DIRECTIVE;
    } else if (says(Rule.BRANCH, code) || (hasTags && code.startsWith(">"))) {
      return LineRole.BRANCH;
    } else if (says(Rule.LABEL, code)) {
      return LineRole.LABEL;
    } else if (says(Rule.CONTINUING, code)) {
      return LineRole.CONTINUING;
    }
    return code.startsWith("{") && !language.rule(Rule.HEADER).isEmpty()
        ? LineRole.BRACE
        : LineRole.PLAIN;
  }

  Optional<Delimiter> leadingCloser(String code) {
    Matcher match = delimiters.matcher(code);
    return match.lookingAt()
        ? Optional.ofNullable(delimiter(match)).filter(found -> !found.opens())
        : Optional.empty();
  }

  public List<Delimiter> delimitersIn(String code) {
    var found = new ArrayList<Delimiter>();
    for (Matcher match = delimiters.matcher(code); match.find(); ) {
      Delimiter delimiter = delimiter(match);
      if (delimiter != null) {
        found.add(delimiter);
      }
    }
    return found;
  }

  private @Nullable Delimiter delimiter(Matcher match) {
    String text = match.group();
    if (match.start("ignored") >= 0) {
      return null;
    } else if (match.start("opens") >= 0 || match.start("closes") >= 0) {
      return new Delimiter(match.start(), match.end(), match.start("opens") >= 0, Delimiter.WORD);
    } else if (hasTags && (match.start("tag") >= 0 || match.start("end") >= 0)) {
      String name = text.replace("<", "").replace("/", "").replace(">", "");
      return new Delimiter(
          match.start(), match.end(), match.start("tag") >= 0, Delimiter.TAG + name);
    }
    int kind = brackets.indexOf(text);
    return kind < 0
        ? null
        : new Delimiter(
            match.start(), match.end(), kind % 2 == 0, String.valueOf(brackets.charAt(kind & ~1)));
  }

  private String source(Rule rule) {
    String source = language.rule(rule);
    return source.isEmpty() ? NOTHING : source;
  }
}
