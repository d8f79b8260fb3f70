package dev.jted.edit.structure;

import dev.jted.edit.Indentation;
import dev.jted.highlight.Language;
import dev.jted.highlight.Rule;
import dev.jted.text.Columns;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The blocks of a document with headings: what each heading covers, and fenced code. */
final class Sections {
  private static final Pattern FENCE = Pattern.compile("\\s*(`{3,}(?=[^`]*$)|~{3,})");

  private final Text text;
  private final Map<Integer, CodeBlock> byHeader = new HashMap<>();
  private final List<Integer> headings = new ArrayList<>();

  /** Finds none in a language without headings. */
  Sections(Text text, Language language, LongConsumer reading) {
    this.text = text;
    String headings = language.rule(Rule.HEADINGS);
    if (!headings.isEmpty() && text.lineCount() <= Outline.REACH) {
      reading.accept(text.length());
      read(Arrays.stream(headings.split(" ", -1)).map(Pattern::compile).toList());
    }
  }

  boolean isEmpty() {
    return byHeader.isEmpty();
  }

  List<Integer> headings() {
    return headings;
  }

  Optional<CodeBlock> at(int line) {
    return Optional.ofNullable(byHeader.get(line));
  }

  private void read(List<Pattern> levels) {
    var open = new int[levels.size()];
    Arrays.fill(open, -1);
    for (int line = 0; line < text.lineCount(); line++) {
      int fenceEnd = fenceEnd(line);
      if (fenceEnd > line) {
        add(new CodeBlock(line, fenceEnd - 1, fenceEnd));
        line = fenceEnd;
        continue;
      }
      String withNext = content(line) + "\n" + content(line + 1);
      for (int level = 0; level < open.length; level++) {
        if (levels.get(level).matcher(withNext).lookingAt()) {
          close(open, level, line);
          open[level] = line;
          headings.add(line);
          break;
        }
      }
    }
    close(open, 0, text.lineCount());
  }

  /** Ends the sections of a level and deeper. Blank lines before the next stay in view. */
  private void close(int[] open, int level, int next) {
    int last = next - 1;
    while (last > 0 && Indentation.isBlank(text, last)) {
      last--;
    }
    for (int deeper = level; deeper < open.length; deeper++) {
      if (open[deeper] >= 0) {
        add(new CodeBlock(open[deeper], last, last));
      }
      open[deeper] = -1;
    }
  }

  private void add(CodeBlock block) {
    if (block.hasBody()) {
      byHeader.put(block.header(), block);
    }
  }

  /** The last line of the fenced code or the front matter that a line starts; else that line. */
  private int fenceEnd(int line) {
    Matcher fence = FENCE.matcher(content(line));
    boolean isFrontMatter = line == 0 && content(0).equals("---");
    if (!isFrontMatter && !fence.lookingAt()) {
      return line;
    }
    String mark = isFrontMatter ? "---" : fence.group(1);
    for (int end = line + 1; end < text.lineCount(); end++) {
      String content = content(end).strip();
      if (content.startsWith(mark) && content.chars().allMatch(c -> c == mark.charAt(0))) {
        return end;
      }
    }
    return isFrontMatter ? line : text.lineCount() - 1;
  }

  private String content(int line) {
    return text.lineEnd(line) - text.lineStart(line) > Columns.LONG_LINE ? "" : text.line(line);
  }
}
