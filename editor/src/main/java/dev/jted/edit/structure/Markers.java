package dev.jted.edit.structure;

import dev.jted.edit.code.CodeLine;
import dev.jted.highlight.Language;
import dev.jted.highlight.Rule;
import dev.jted.text.Columns;
import dev.jted.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;

/**
 * The blocks between marker lines, such as {@code #if} and {@code #endif}. Each family of markers
 * nests by itself, since it need respect neither the brackets nor another family.
 */
final class Markers {
  /** The code of a line that is only a comment. In JSX a comment has braces round it. */
  private static final Pattern NO_CODE = Pattern.compile("[{}\\s]*");

  /** The patterns of an opener, of any dividers, and of a closer, in that order. */
  private record Family(List<Pattern> patterns, boolean isInComments) {}

  /** A marker line. A divider such as {@code #else} closes one block and opens the next. */
  private record Marker(Family family, boolean opens, boolean closes) {}

  private final Text text;
  private final IntFunction<CodeLine> lines;
  private final LongConsumer reading;
  private final List<Family> families = new ArrayList<>();
  private final Map<Integer, Optional<CodeBlock>> byHeader = new HashMap<>();

  Markers(Text text, Language language, IntFunction<CodeLine> lines, LongConsumer reading) {
    this.text = text;
    this.lines = lines;
    this.reading = reading;
    addFamilies(language.rule(Rule.MARKERS), /* isInComments= */ false);
    addFamilies(language.rule(Rule.COMMENT_MARKERS), /* isInComments= */ true);
  }

  boolean isMarker(int line) {
    return markerOn(line).isPresent();
  }

  /** The block from a marker to the next divider or closer of its depth. */
  Optional<CodeBlock> at(int line) {
    if (!byHeader.containsKey(line)) {
      markerOn(line).filter(Marker::opens).ifPresent(marker -> pairFrom(line, marker.family));
    }
    return byHeader.getOrDefault(line, Optional.empty());
  }

  /** Reads down to the end of a marker's block, and remembers every block on the way. */
  private void pairFrom(int first, Family family) {
    Deque<Integer> open = new ArrayDeque<>(List.of(first));
    int end = Math.min(text.lineCount(), first + Outline.REACH);
    for (int line = first + 1; line < end && !open.isEmpty(); line++) {
      reading.accept(text.lineStart(line + 1) - text.lineStart(line));
      Marker marker = markerOn(line).filter(found -> found.family.equals(family)).orElse(null);
      if (marker != null && marker.closes) {
        var block = new CodeBlock(open.pop(), line - 1, marker.opens ? line - 1 : line);
        byHeader.put(block.header(), Optional.of(block));
      }
      if (marker != null && marker.opens) {
        open.push(line);
      }
    }
    open.forEach(unclosed -> byHeader.put(unclosed, Optional.empty()));
  }

  private Optional<Marker> markerOn(int line) {
    if (families.isEmpty() || text.lineEnd(line) - text.lineStart(line) > Columns.LONG_LINE) {
      return Optional.empty();
    }
    String content = text.line(line).strip();
    for (Family family : families) {
      int closer = family.patterns.size() - 1;
      for (int i = 0; i <= closer; i++) {
        if (family.patterns.get(i).matcher(content).lookingAt() && fits(family, line)) {
          return Optional.of(new Marker(family, i < closer, i > 0));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a line is a comment, or is code, as a family's markers must be. */
  private boolean fits(Family family, int number) {
    CodeLine line = lines.apply(number);
    return !line.startsInside() && NO_CODE.matcher(line.code()).matches() == family.isInComments;
  }

  private void addFamilies(String rule, boolean isInComments) {
    for (String family : rule.split(" \\| ", -1)) {
      if (!family.isEmpty()) {
        List<Pattern> patterns =
            Arrays.stream(family.split(" ", -1)).map(Pattern::compile).toList();
        families.add(new Family(patterns, isInComments));
      }
    }
  }
}
