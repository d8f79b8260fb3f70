package dev.jted.edit.structure;

import dev.jted.edit.State;
import dev.jted.edit.code.CodeLine;
import dev.jted.highlight.Definitions;
import dev.jted.highlight.Language;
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
    Outline outline = Outline.guessing(state, reading);
    Definitions definitions = language.definitions();
    var lines = new ArrayList<Integer>();
    for (int line = 0;
        line < Math.min(text.lineCount(), Outline.REACH) && lines.size() < MOST;
        line++) {
      if (isLandmark(outline, definitions, line)) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static boolean isLandmark(Outline outline, Definitions definitions, int number) {
    Text text = outline.state().text();
    long start = text.lineStart(number);
    if (text.lineEnd(number) - start > Columns.LONG_LINE) {
      return false;
    }
    byte[] ahead = text.bytes(start, Math.min(text.length(), start + Definitions.LONGEST));
    Definitions.Standing standing = definitions.of(ahead, 0, ahead.length);
    if (standing != Definitions.Standing.DEFINES && text.byteAt(start) <= ' ') {
      return false;
    }
    CodeLine line = outline.line(number);
    return !line.startsInside()
        && !line.code().isEmpty()
        && (standing != Definitions.Standing.NONE || startsBlock(outline, line.code(), number));
  }

  private static boolean startsBlock(Outline outline, String code, int number) {
    return !NO_DEFINITION.matcher(code).matches()
        && !outline.markers().isMarker(number)
        && ")]}{".indexOf(code.charAt(0)) < 0
        && outline.at(number).isPresent();
  }
}
