package dev.jted.highlight;

import dev.jted.highlight.textmate.Deadline;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a language: its entry in {@code languages.ini}. There is one instance of each,
 * in {@link Languages}.
 */
public final class Language {
  private static final int LONGEST_LINE = 16 * 1024;

  final Section facts;
  private @Nullable Lexer shared;
  private volatile @Nullable LinePatterns patterns;

  Language(Section facts) {
    this.facts = facts;
  }

  /** The name in settings and scripts, such as {@code cpp}. */
  public String id() {
    return facts.id;
  }

  /** The name for people, such as {@code C++}. */
  public String name() {
    return facts.value("name");
  }

  /** The language that this is a dialect of, such as TypeScript for TSX. */
  public Optional<Language> dialectOf() {
    return Optional.ofNullable(facts.own("dialect-of")).flatMap(Languages::named);
  }

  /** The line comment if there is one, else the block comment. */
  public Optional<Comment> comment() {
    return lineComment().or(this::blockComment);
  }

  /** The comment that the line's end closes. */
  public Optional<Comment> lineComment() {
    String open = facts.value("line-comment");
    return open.isEmpty() ? Optional.empty() : Optional.of(new Comment(open, ""));
  }

  public Optional<Comment> blockComment() {
    List<String> marks = facts.words("block-comment");
    return marks.isEmpty()
        ? Optional.empty()
        : Optional.of(new Comment(marks.getFirst(), marks.getLast()));
  }

  /** The brackets that may be closed as they are opened, each as two characters: {@code "()"}. */
  public List<String> pairs() {
    return facts.words("pairs");
  }

  /** The quotes that may be closed as they are opened, each as one character. */
  public List<String> quotes() {
    return facts.words("quotes");
  }

  /** The usual level of indentation: a tab, or some spaces. */
  public Optional<String> indent() {
    String level = facts.value("indent");
    if (level.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(level.equals("tab") ? "\t" : " ".repeat(Integer.parseInt(level)));
  }

  /** The value of a rule as it is written; empty if the language has none. */
  public String rule(Rule rule) {
    return facts.value(rule.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** A new finder of this language's comments and strings. */
  public LiteralScan literals() {
    return new LiteralScan(this);
  }

  /** A new finder of this language's definitions. */
  public Definitions definitions() {
    LinePatterns known = patterns;
    if (known == null) {
      known = LinePatterns.of(facts);
      patterns = known;
    }
    return new Definitions(known);
  }

  /**
   * Sets up the lexer's tables, so that its first user need not. It loads no grammar. Any thread.
   */
  public void prepare() {
    newLexer(Deadline.interactive());
  }

  Lexer newLexer(Deadline deadline) {
    return Lexers.of(facts, deadline);
  }

  synchronized List<Span> spansAlone(String text) {
    if (text.length() > LONGEST_LINE) {
      return spansAlone(text.substring(0, LONGEST_LINE));
    }
    if (shared == null) {
      shared = newLexer(Deadline.blocking());
    }
    var spans = new Spans();
    shared.lex(text, State.START, spans);
    return spans.toList();
  }

  @Override
  public String toString() {
    return id();
  }
}
