package dev.jted.edit.structure;

import dev.jted.edit.State;
import dev.jted.edit.code.CodeLine;
import dev.jted.highlight.Language;
import dev.jted.highlight.Rule;
import dev.jted.text.Columns;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;

/** A text's headings, or else its top-level definitions, found without a parser. */
public final class Landmarks {
  private static final int MOST = 20_000;

  /** What starts in the first column but defines nothing. */
  private static final Pattern NO_DEFINITION =
      Pattern.compile(
          "(if|else|elif|elsif|for|while|until|do|switch|case|try|catch|except|finally|with|import|from|use|using|package|include|require|end|fi|done|esac)\\b(?!\\s*[:=]).*");

  private static final Pattern DEFINITION =
      Pattern.compile(
          "#\\s*define\\b.*|\\[.*\\]|(\\w+\\s+)*(def|fn|func|function|class|struct|enum|interface|trait|type|typedef|record|const|let|var|val|static)\\s.*|[\\p{L}_$][^=(]*\\s=\\s.*|[\\w.-]+(=|:(\\s|$)).*");

  private Landmarks() {}

  /** Their lines. {@code reading} is as for an {@link Outline}. */
  public static List<Integer> of(State state, LongConsumer reading) {
    Text text = state.text();
    Language language = state.syntax().language();
    if (!language.rule(Rule.HEADINGS).isEmpty()) {
      return new Sections(text, language, reading).headings();
    }
    Outline outline = Outline.guessing(state, reading);
    var lines = new ArrayList<Integer>();
    for (int line = 0;
        line < Math.min(text.lineCount(), Outline.REACH) && lines.size() < MOST;
        line++) {
      long start = text.lineStart(line);
      if (text.byteAt(start) > ' '
          && text.lineEnd(line) - start <= Columns.LONG_LINE
          && defines(outline, line)) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static boolean defines(Outline outline, int number) {
    CodeLine line = outline.line(number);
    String code = line.code();
    return !line.startsInside()
        && !code.isEmpty()
        && !NO_DEFINITION.matcher(code).matches()
        && !outline.markers().isMarker(number)
        && (DEFINITION.matcher(code).matches()
            || (")]}{".indexOf(code.charAt(0)) < 0 && outline.at(number).isPresent()));
  }
}
