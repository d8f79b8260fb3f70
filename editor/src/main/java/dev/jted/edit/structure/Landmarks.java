package dev.jted.edit.structure;

import dev.jted.edit.State;
import dev.jted.highlight.Definitions;
import dev.jted.highlight.Kind;
import dev.jted.highlight.Language;
import dev.jted.highlight.LiteralScan;
import dev.jted.highlight.Rule;
import dev.jted.text.Columns;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;

/** A text's headings, or else its definitions and top-level blocks, found without a parser. */
public final class Landmarks {
  private static final int MOST = 20_000;
  private static final int MOST_BYTES = 16 << 20;

  /** What starts a block in the first column but defines nothing. */
  private static final Pattern NO_DEFINITION =
      Pattern.compile(
          "(if|else|elif|elsif|for|while|until|do|switch|case|try|catch|except|finally|with|import|from|use|using|package|include|require|end|fi|done|esac)\\b(?!\\s*[:=]).*");

  private Landmarks() {}

  /** Their lines. {@code reading} is as for an {@link Outline}. */
  public static List<Integer> of(State state, LongConsumer reading) {
    Text text = state.text();
    Language language = state.syntax().language();
    if (!language.rule(Rule.HEADINGS).isEmpty()) {
      return new Sections(text, language, reading).headings();
    }
    int lineCount = Math.min(Outline.REACH, text.lineOf(Math.min(text.length(), MOST_BYTES)) + 1);
    byte[] bytes = text.bytes(0, Math.min(text.lineEnd(lineCount - 1), MOST_BYTES));
    Outline outline = Outline.guessing(state, reading);
    Definitions definitions = language.definitions();
    LiteralScan literals = language.literals();
    literals.setText(bytes, bytes.length);
    var lines = new ArrayList<Integer>();
    for (int line = 0; line < lineCount && lines.size() < MOST; line++) {
      int start = (int) text.lineStart(line);
      long length = text.lineEnd(line) - start;
      reading.accept(length);
      if (length == 0 || length > Columns.LONG_LINE) {
        continue;
      }
      Definitions.Standing standing = definitions.of(bytes, start, bytes.length);
      boolean isTopLevel = text.byteAt(start) > ' ';
      literals.setLine(start);
      if (standing == Definitions.Standing.NONE
          ? isTopLevel && literals.kindAt(start) != Kind.COMMENT && startsBlock(outline, line)
          : (isTopLevel || standing == Definitions.Standing.DEFINES)
              && literals.kindAt(definitions.nameStart()) == Kind.PLAIN) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static boolean startsBlock(Outline outline, int number) {
    String code = outline.line(number).code();
    return !code.isEmpty()
        && !NO_DEFINITION.matcher(code).matches()
        && !outline.markers().isMarker(number)
        && ")]}{".indexOf(code.charAt(0)) < 0
        && outline.at(number).isPresent();
  }
}
