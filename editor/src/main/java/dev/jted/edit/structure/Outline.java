package dev.jted.edit.structure;

import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.edit.Syntax;
import dev.jted.edit.code.BlockRules;
import dev.jted.edit.code.CodeLine;
import dev.jted.edit.structure.Nesting.Token;
import dev.jted.highlight.Rule;
import dev.jted.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the block that a line starts: by its heading or marker, else by what it leaves open, else
 * by the indentation below it. Only the lines that a question needs are read. For one thread and
 * one text.
 */
public final class Outline {
  /** No block has more lines than this, which bounds the cost of a question about a huge text. */
  public static final int REACH = 200_000;

  /** So many lines up, a block is found even if its body is not indented. */
  static final int NEAR = 500;

  private final State state;
  private final LongConsumer reading;
  private final Text text;
  private final GuessingSyntax syntax;
  private final Sections sections;
  private final Markers markers;
  private final Literals literals;
  private final Map<Integer, CodeLine> lines = new HashMap<>();
  private final Map<BlockRules, Nesting> nestings = new HashMap<>();
  private final Map<Integer, Optional<CodeBlock>> blocks = new HashMap<>();

  private Outline(State of, @Nullable Syntax known, LongConsumer reading) {
    this.text = of.text();
    this.syntax = new GuessingSyntax(text, of.syntax().language(), known);
    this.state = new State(text, of.selection(), of.conventions(), syntax);
    this.reading = reading;
    this.sections = new Sections(text, of.syntax().language(), reading);
    this.markers = new Markers(text, of.syntax().language(), this::line, reading);
    this.literals = new Literals(state, reading);
  }

  /**
   * One that goes by the highlighter, as far as that knows.
   *
   * @param reading is told of the bytes that are about to be read, and may throw to stop the work
   */
  public static Outline of(State state, LongConsumer reading) {
    return new Outline(state, state.syntax(), reading);
  }

  /** One that never asks the highlighter, for a text that would take too long to lex. */
  public static Outline guessing(State state, LongConsumer reading) {
    return new Outline(state, null, reading);
  }

  /** Whether an answer so far rests on a line that the highlighter did not know. */
  public boolean hasGuessed() {
    return syntax.hasMissed();
  }

  /** The block that a line starts. */
  public Optional<CodeBlock> at(int line) {
    Optional<CodeBlock> known = blocks.get(line);
    if (known == null) {
      known =
          sections
              .at(line)
              .or(() -> markers.at(line))
              .or(() -> find(line))
              .filter(CodeBlock::hasBody);
      blocks.put(line, known);
    }
    return known;
  }

  /** The innermost of the wanted blocks that have a line in them, looking up to a first line. */
  public Optional<CodeBlock> around(int line, int first, Predicate<CodeBlock> isWanted) {
    long shallowest = Long.MAX_VALUE;
    for (int header = line; header >= Math.max(first, line - REACH); header--) {
      long indent =
          Indentation.isBlank(text, header)
              ? Long.MAX_VALUE
              : Indentation.end(text, header) - text.lineStart(header);
      // Far up, only a line further left than all since is worth reading.
      boolean isCandidate =
          line - header <= NEAR || indent < shallowest || sections.at(header).isPresent();
      if (isCandidate && startsStatement(header)) {
        shallowest = Math.min(shallowest, indent);
      }
      Optional<CodeBlock> block =
          isCandidate
              ? at(header).filter(found -> found.last() >= line).filter(isWanted)
              : Optional.empty();
      if (block.isPresent() || (line - header > NEAR && shallowest == 0 && sections.isEmpty())) {
        return block;
      }
    }
    return Optional.empty();
  }

  /** Comments, directives, labels and braces stand anywhere, so they say nothing of the depth. */
  private boolean startsStatement(int number) {
    CodeLine line = line(number);
    return !line.startsInside()
        && !line.code().isEmpty()
        && Character.isLetter(line.code().charAt(0))
        && !line.code().matches("\\w+:");
  }

  /** The first line of a block after any parameters and any brace that has a line of its own. */
  int bodyStart(CodeBlock block) {
    Nesting nesting = nestingAt(Indentation.end(text, block.header()));
    int headerEnd = block.header();
    for (Token token : nesting.tokensOn(block.header())) {
      if (token.delimiter().opens() && token.delimiter().family().equals("(")) {
        headerEnd = Math.max(headerEnd, nesting.closerOf(token).map(Token::line).orElse(0));
      }
    }
    return headerEnd + (hasBraceBelow(headerEnd) ? 2 : 1);
  }

  State state() {
    return state;
  }

  Markers markers() {
    return markers;
  }

  Literals literals() {
    return literals;
  }

  /** The pairs of the language at an offset, which may be an embedded one. */
  Nesting nestingAt(long offset) {
    return nestings.computeIfAbsent(
        BlockRules.at(state, offset), rules -> new Nesting(state, rules, this::line, reading));
  }

  CodeLine line(int number) {
    return lines.computeIfAbsent(
        number,
        _ -> {
          reading.accept(text.lineStart(number + 1) - text.lineStart(number));
          return CodeLine.of(state, number);
        });
  }

  private Optional<CodeBlock> find(int header) {
    if (isBlank(header) || line(header).startsInside()) {
      return Optional.empty();
    } else if (line(header).code().isEmpty()) {
      return isComment(header) ? comments(header) : Optional.empty();
    }
    Nesting nesting = nestingAt(Indentation.end(text, header));
    if (hasBraceBelow(header - 1)) {
      return Optional.empty();
    } else if (hasBraceBelow(header)) {
      return paired(header + 1, nesting)
          .map(braces -> new CodeBlock(header, braces.bodyEnd(), braces.last()));
    }
    return paired(header, nesting).or(() -> Optional.of(indented(header, header, nesting)));
  }

  /** A brace on a line of its own belongs to the header above it. */
  private boolean hasBraceBelow(int header) {
    if (header < 0 || header + 1 >= text.lineCount() || !line(header + 1).code().equals("{")) {
      return false;
    }
    String code = line(header).code();
    return !code.isEmpty()
        && "{}[(,;".indexOf(code.charAt(code.length() - 1)) < 0
        && depth(header) <= depth(header + 1);
  }

  /** The block of the first opener on a line that a later line closes. */
  private Optional<CodeBlock> paired(int header, Nesting nesting) {
    for (Token token : nesting.tokensOn(header)) {
      Optional<Token> closer =
          token.delimiter().opens() ? nesting.closerOf(token) : Optional.empty();
      if (closer.isPresent() && closer.get().line() > header) {
        return Optional.of(closedBy(header, closer.get(), nesting));
      }
    }
    return Optional.empty();
  }

  /** Parameters over several lines are followed by a body, which is part of the same block. */
  private CodeBlock closedBy(int header, Token closer, Nesting nesting) {
    int end = closer.line();
    Token first = nesting.tokensOn(end).getFirst();
    boolean startsLine = !first.delimiter().opens() && first.delimiter().start() == 0;
    var own = new CodeBlock(header, startsLine ? end - 1 : end, end);
    if (!closer.delimiter().family().equals("(")) {
      return own;
    }
    for (Token token : nesting.tokensOn(hasBraceBelow(end) ? end + 1 : end)) {
      boolean startsBody =
          token.from() > closer.from()
              && token.delimiter().opens()
              && !token.delimiter().family().equals("(");
      Optional<Token> bodyEnd = startsBody ? nesting.closerOf(token) : Optional.empty();
      if (bodyEnd.isPresent() && bodyEnd.get().line() > end) {
        return closedBy(header, bodyEnd.get(), nesting);
      }
    }
    CodeBlock below = indented(header, end, nesting);
    return below.bodyEnd() > end ? below : own;
  }

  /** The lines after one that are deeper than a header. Comments and directives may be anywhere. */
  private CodeBlock indented(int header, int after, Nesting nesting) {
    int depth = depth(header);
    // In YAML, a key's list may be level with it.
    boolean takesList = line(header).code().endsWith(":") && !line(header).code().startsWith("- ");
    int last = after;
    for (int at = after + 1; at < text.lineCount(); at++) {
      if (at - header > REACH) {
        return new CodeBlock(header, header, header);
      } else if (isBlank(at)) {
        continue;
      }
      CodeLine line = line(at);
      if (depth(at) > depth
          || line.startsInside()
          || (takesList && depth(at) == depth && line.code().startsWith("- "))) {
        last = at;
      } else if (!line.code().isEmpty() && !nesting.rules().says(Rule.DIRECTIVE, line.code())) {
        break;
      } else if (last == after && depth(at) == depth) {
        break;
      }
    }
    return new CodeBlock(header, last, last);
  }

  /** A comment of several lines, or a run of line comments. */
  private Optional<CodeBlock> comments(int first) {
    if (first > 0 && isComment(first - 1) && !isBlank(first - 1)) {
      return Optional.empty();
    }
    int last = first;
    while (last + 1 < Math.min(text.lineCount(), first + REACH) && isComment(last + 1)) {
      last++;
    }
    return Optional.of(new CodeBlock(first, last, last));
  }

  private boolean isComment(int line) {
    return isBlank(line)
        ? literals.runsInto(line)
        : line(line).code().isEmpty() && !markers.isMarker(line);
  }

  private boolean isBlank(int line) {
    return line(line).code().isEmpty() && Indentation.isBlank(text, line);
  }

  private int depth(int line) {
    return state.conventions().widthOf(line(line).indent());
  }
}
