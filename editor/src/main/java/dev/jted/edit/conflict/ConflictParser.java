package dev.jted.edit.conflict;

import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds conflicts in git's merge, diff3 and zdiff3 styles. The markers of one conflict are equally
 * long, and only a full set counts. A conflict inside another, as a recursive merge leaves in the
 * base, is part of the outer one's text.
 */
public final class ConflictParser {
  private static final int SHORTEST_MARKER = 7;
  private static final int BLOCK = 64 * 1024;

  /** The marker lines of a conflict whose end is yet to come. */
  private record Unclosed(Range opening, List<Range> bases, List<Range> dividers) {}

  private final Text text;
  private final List<Conflict> found = new ArrayList<>();

  /** By the length of their markers, the innermost first. */
  private final Map<Long, Deque<Unclosed>> unclosed = new HashMap<>();

  private ConflictParser(Text text) {
    this.text = text;
  }

  /** The conflicts of a text, in order and apart. Reads all of it. */
  public static List<Conflict> parse(Text text) {
    var parser = new ConflictParser(text);
    var block = new byte[(int) Math.min(BLOCK, text.length())];
    byte previous = '\n';
    for (long base = 0; base < text.length(); base += BLOCK) {
      int count = (int) Math.min(BLOCK, text.length() - base);
      text.copy(base, block, 0, count);
      for (int i = 0; i < count; i++) {
        byte sign = block[i];
        if (previous == '\n' && (sign == '<' || sign == '|' || sign == '=' || sign == '>')) {
          parser.readLine(base + i, sign);
        }
        previous = sign;
      }
    }
    return List.copyOf(parser.found);
  }

  private void readLine(long start, byte sign) {
    long end = start + 1;
    while (text.byteAt(end) == sign) {
      end++;
    }
    if (end - start < SHORTEST_MARKER) {
      return;
    }
    int line = text.lineOf(start);
    boolean hasLabel = sign != '=' && text.byteAt(end) == ' ';
    if (hasLabel || end == text.lineEnd(line)) {
      readMarker(
          sign,
          new Range(start, text.lineStart(line + 1)),
          unclosed.computeIfAbsent(end - start, _ -> new ArrayDeque<>()));
    }
  }

  private void readMarker(byte sign, Range line, Deque<Unclosed> around) {
    Unclosed inner = around.peek();
    if (sign == '<') {
      around.push(new Unclosed(line, new ArrayList<>(), new ArrayList<>()));
    } else if (inner == null) {
      return;
    } else if (sign == '|') {
      inner.bases.add(line);
    } else if (sign == '=') {
      inner.dividers.add(line);
    } else if (!inner.dividers.isEmpty()) {
      close(inner, line);
    }
  }

  private void close(Unclosed conflict, Range closing) {
    long from = conflict.opening.from();
    long lastDivider = conflict.dividers.getLast().from();
    List<Range> bases = conflict.bases.stream().filter(line -> line.from() < lastDivider).toList();
    // Above the base's marker, a line of equals signs can only be text.
    long above = bases.isEmpty() ? from : bases.getFirst().from();
    List<Range> dividers = conflict.dividers.stream().filter(line -> line.from() > above).toList();
    Range divider = dividers.getFirst();
    Range baseMarker = bases.isEmpty() ? Range.at(divider.from()) : bases.getFirst();
    dropFrom(from);
    found.add(
        new Conflict(
            from,
            new Range(conflict.opening.to(), baseMarker.from()),
            new Range(baseMarker.to(), divider.from()),
            new Range(divider.to(), closing.from()),
            closing.to(),
            bases.size() > 1 || dividers.size() > 1));
  }

  /** Forgets what has turned out to lie within a conflict. */
  private void dropFrom(long offset) {
    while (!found.isEmpty() && found.getLast().from() >= offset) {
      found.removeLast();
    }
    for (Deque<Unclosed> stack : unclosed.values()) {
      while (!stack.isEmpty() && stack.getFirst().opening.from() >= offset) {
        stack.pop();
      }
    }
  }
}
