package dev.jted.edit.code;

import dev.jted.edit.Conventions;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.edit.code.BlockRules.LineRole;
import dev.jted.edit.code.CodeAbove.Phrase;
import dev.jted.highlight.Rule;
import dev.jted.text.Columns;
import dev.jted.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/**
 * Works out a line's indentation from the code above it. The answer is always relative to a line
 * that is already there, so it follows a file's own layout, and a mistake does not spread.
 *
 * <p>It reads at most 400 lines, with their strings and comments blanked, by the regular
 * expressions in {@code languages.ini}. So it needs no parser for each language, and works in
 * broken code.
 */
final class AutoIndent {
  /** How many blank lines are looked past for the code below. */
  private static final int LONGEST_GAP = 20;

  private final State state;
  private final BlockRules rules;
  private final CodeAbove above;
  private final String level;

  /** For a line that would follow the text before an offset. */
  AutoIndent(State state, BlockRules rules, long end) {
    this.state = state;
    this.rules = rules;
    this.above = new CodeAbove(state, rules, end);
    this.level = state.conventions().indent();
  }

  /**
   * The indentation that code on an empty line would have; none in prose. Where indentation makes
   * the blocks it is that of the code below, which anything shallower would cut off.
   */
  static String ofEmptyLine(State state, int line) {
    Text text = state.text();
    long start = text.lineStart(line);
    BlockRules rules = BlockRules.at(state, start);
    if (!rules.isForCode() || !CodeLine.isInCode(state, start)) {
      return "";
    } else if (!rules.hasIndentedBlocks()) {
      return new AutoIndent(state, rules, start).of("", "");
    }
    return IntStream.range(line, Math.min(text.lineCount(), line + LONGEST_GAP))
        .filter(below -> !Indentation.isBlank(text, below))
        .mapToObj(below -> Indentation.of(text, below))
        .findFirst()
        .orElse("");
  }

  /**
   * The indentation of a line with this code. Where the rules have no say, it is {@code current}.
   */
  String of(String code, String current) {
    LineRole role = rules.roleOf(code);
    Optional<Phrase> before = above.lastLine().map(above::endingWith);
    if (role == LineRole.DIRECTIVE || before.isEmpty()) {
      return role == LineRole.DIRECTIVE || code.isEmpty() ? "" : current;
    }
    Phrase last = before.get();
    return switch (role) {
      // Text that is broken off a last statement is still part of its block.
      case PLAIN, DIRECTIVE ->
          !code.isEmpty() && rules.hasIndentedBlocks() && leaves(last)
              ? last.first().indent()
              : after(last);
      case CLOSER -> ofCloser(rules.leadingCloser(code).orElseThrow(), last).orElse(current);
      case BRANCH, LABEL ->
          (rules.hasIndentedBlocks() ? ofPartner(code, current, last) : ofBranch(code, last))
              .orElse(current);
      case BRACE -> ofBrace(last);
      case CONTINUING -> ofContinuing(code, last);
    };
  }

  /** The indentation of an ordinary line after a phrase. */
  private String after(Phrase last) {

    if (last.opener() != null) {
      return inside(last);
    } else if (opensIndented(last)) {
      return margin(statementOf(last).first()) + level;
    } else if (isDivider(last.first())) {
      return last.first().indent() + (leaves(last) ? "" : level);
    } else if (isHeader(last)) {
      return last.first().indent() + level;
    } else if (isContinued(last)) {
      return continuing(last);
    }
    Phrase start = statementOf(last);
    while (start.opener() == null && above.before(start).filter(this::isHeader).isPresent()) {
      start = statementOf(above.before(start).orElseThrow());
    }
    if (start.opener() != null) {
      return inside(start);
    }
    return leaves(start) || leaves(last)
        ? shallower(start.first().indent())
        : margin(start.first());
  }

  private String inside(Phrase opening) {
    Delimiter opener = Objects.requireNonNull(opening.opener());
    CodeLine line = opening.first();
    String rest = line.code().substring(opener.end());
    String style = rules.language().rule(Rule.CONTINUATION);
    boolean isList = opener.isBracket() && !opener.family().equals("{");
    if (style.contains("aligned")
        && opener.isBracket()
        && !rest.isBlank()
        && !rest.stripLeading().startsWith("|")) {
      return under(line, line.code().length() - rest.stripLeading().length());
    }
    return outside(opening) + (isList ? continuation() : level);
  }

  /** The indentation of what a block hangs from, and so of its closer. */
  private String outside(Phrase opening) {
    Delimiter opener = Objects.requireNonNull(opening.opener());
    if (rules.leadingCloser(opening.first().code()).isPresent()) {
      return opening.first().indent();
    }
    Phrase head = above.endingAt(opening.first(), opener.start());
    if (head.opener() != null) {
      return head.first().equals(opening.first()) || !opener.family().equals("{")
          ? opening.first().indent()
          : outside(head);
    }
    // A brace after a header of several lines belongs to all of it; a value's or a call's does not.
    boolean endsHeader =
        opener.family().equals("{")
            && opener.start() > 0
            && !head.first().code().startsWith(".")
            && above.before(head).filter(phrase -> phrase.outline().matches(".*[=>]")).isEmpty();
    return (endsHeader ? statementOf(head) : head).first().indent();
  }

  private Optional<String> ofCloser(Delimiter closer, Phrase last) {
    return above
        .closedBy(closer)
        .map(this::outside)
        .or(() -> rules.isOptional(closer) ? Optional.of(after(last)) : Optional.empty())
        .or(() -> above.isPartial() ? Optional.of(shallower(after(last))) : Optional.empty());
  }

  /** Level with the branch or partner before it in its block; else it goes by the opener. */
  private Optional<String> ofBranch(String code, Phrase last) {
    LineRole role = rules.roleOf(code);
    List<String> partners = rules.partnersOf(firstWord(code));
    for (Phrase phrase = last; phrase != null; phrase = above.before(phrase).orElse(null)) {
      if (phrase.opener() != null) {
        return role == LineRole.BRANCH || hasFlushLabels(phrase)
            ? Optional.of(outside(phrase))
            : Optional.empty();
      } else if (rules.roleOf(phrase.first().code()) == role || isPartner(phrase, partners)) {
        return Optional.of(phrase.first().indent());
      }
    }
    return Optional.empty();
  }

  /** Whether a phrase starts with one of some words, and that word opens no block of its own. */
  private boolean isPartner(Phrase phrase, List<String> words) {
    String code = phrase.first().code();
    return words.contains(firstWord(code))
        && rules.delimitersIn(code).stream().noneMatch(delimiter -> delimiter.start() == 0);
  }

  /** As the last block with labels has them, or else as the language usually does. */
  private boolean hasFlushLabels(Phrase opening) {
    CodeLine below = opening.first();
    for (CodeLine line;
        (line = above.lineBefore(below.number()).orElse(null)) != null;
        below = line) {
      if (line.code().endsWith("{")
          && rules.says(Rule.LABEL, below.code())
          && !rules.says(Rule.LABEL, line.code())) {
        return below.indent().equals(line.indent());
      }
    }
    String header = above.lineBefore(opening.first().number()).map(CodeLine::code).orElse("");
    return rules.says(
        Rule.FLUSH_LABELS, opening.outline().equals("{") ? header : opening.outline());
  }

  /** In indented blocks: the nearest enclosing line that the branch can belong to. */
  private Optional<String> ofPartner(String code, String current, Phrase last) {
    List<String> partners = rules.partnersOf(firstWord(code));
    int deepest = opensIndented(last) ? -1 : state.conventions().widthOf(current);
    for (Phrase phrase = last;
        phrase != null && phrase.opener() == null && deepest >= 0;
        phrase = above.before(phrase).orElse(null)) {
      int depth = state.conventions().widthOf(phrase.first().indent());
      if (depth <= deepest && partners.contains(firstWord(phrase.first().code()))) {
        return Optional.of(phrase.first().indent());
      }
      deepest = Math.min(deepest, depth - 1);
    }
    return Optional.empty();
  }

  private String ofBrace(Phrase last) {
    if (isHeader(last)) {
      return last.first().indent();
    }
    return last.opener() == null && (isContinued(last) || isDivider(last.first()))
        ? statementOf(last).first().indent()
        : after(last);
  }

  private String ofContinuing(String code, Phrase last) {
    String previous = last.last().code();
    if (last.opener() != null
        || previous.endsWith(",")
        || previous.endsWith(";")
        || isHeader(last)) {
      return after(last);
    }
    boolean followsCloser = code.startsWith(".") && rules.leadingCloser(previous).isPresent();
    return followsCloser ? last.last().indent() : continuing(last);
  }

  /** Only the first line that carries a statement on goes deeper. */
  private String continuing(Phrase last) {
    return last.first().indent() + (statementOf(last).equals(last) ? continuation() : "");
  }

  /** The first phrase of the statement that a phrase belongs to. */
  private Phrase statementOf(Phrase phrase) {
    Phrase start = phrase;
    while (start.opener() == null) {
      Phrase before = above.before(start).orElse(null);
      if (before == null || !carriesOn(start, before)) {
        break;
      }
      start = before;
    }
    return start;
  }

  private boolean carriesOn(Phrase phrase, Phrase before) {
    return isContinued(before)
        || (rules.says(Rule.CONTINUING, phrase.first().code())
            && !before.outline().matches(".*[,;{(\\[]"));
  }

  private boolean isContinued(Phrase phrase) {
    return rules.says(Rule.CONTINUED, phrase.last().code()) && !isDivider(phrase.first());
  }

  private boolean leaves(Phrase phrase) {
    return phrase.opener() == null && rules.says(Rule.LEAVES, phrase.first().code());
  }

  private boolean isHeader(Phrase phrase) {
    return phrase.opener() == null && rules.says(Rule.HEADER, phrase.outline());
  }

  private boolean opensIndented(Phrase phrase) {
    return rules.says(Rule.OPENS_INDENTED, phrase.first().indent() + phrase.outline());
  }

  private boolean isDivider(CodeLine line) {
    LineRole role = rules.roleOf(line.code());
    return !rules.hasIndentedBlocks() && (role == LineRole.BRANCH || role == LineRole.LABEL);
  }

  /** A line's indentation, with what counts as more of it. */
  private String margin(CodeLine line) {
    Matcher item = rules.matcher(Rule.ITEM, line.code());
    return item.lookingAt() ? under(line, item.end()) : line.indent();
  }

  /** A line's indentation, and spaces up to the screen column of an index in its code. */
  private String under(CodeLine line, int index) {
    Text text = state.text();
    Conventions conventions = state.conventions();
    long units = text.toUtf16(text.lineStart(line.number())) + line.codeStart() + index;
    long column = Columns.of(text, text.fromUtf16(units), conventions.tabWidth());
    return line.indent() + " ".repeat((int) column - conventions.widthOf(line.indent()));
  }

  private String continuation() {
    return level.repeat(rules.language().rule(Rule.CONTINUATION).contains("double") ? 2 : 1);
  }

  private String shallower(String indent) {
    Conventions conventions = state.conventions();
    return conventions.blanks(Math.max(0, conventions.widthOf(indent) - conventions.indentWidth()));
  }

  private static String firstWord(String code) {
    return code.replaceFirst("^async\\s+", "").split("[\\s:(*]", 2)[0].toLowerCase(Locale.ROOT);
  }
}
