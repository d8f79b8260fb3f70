package dev.jted.scripting;

import dev.jted.scripting.data.LinesAhead;
import dev.jted.scripting.table.TableShape;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Lines that can be looked at before they are taken. Looking stops at the end of their file. */
final class LineBuffer implements LinesAhead {
  private final Iterator<? extends Line> source;
  private final LongPredicate isChosen;
  private final List<Line> lines = new ArrayList<>();
  private int head;

  LineBuffer(Iterator<? extends Line> source, LongPredicate isChosen) {
    this.source = source;
    this.isChosen = isChosen;
  }

  @Nullable Line peek(int distance) {
    while (head + distance >= lines.size()) {
      if (!source.hasNext()) {
        return null;
      }
      lines.add(source.next());
    }
    Line line = lines.get(head + distance);
    return distance > 0 && line.startsFile() ? null : line;
  }

  @Override
  public @Nullable String at(int distance) {
    Line line = peek(distance);
    return line == null ? null : line.text();
  }

  /** Takes lines that have been looked at. */
  Segment take(int count, Segment.SegmentKind kind, @Nullable TableShape table) {
    Line first = lines.get(head);
    Line last = lines.get(head + count - 1);
    boolean anyChosen = false;
    for (int i = 0; i < count; i++) {
      anyChosen |= isChosen.test(lines.get(head + i).number());
    }
    String text = textOf(count);
    head += count;
    if (head == lines.size()) {
      lines.clear();
      head = 0;
    } else if (2 * head > lines.size()) {
      lines.subList(0, head).clear();
      head = 0;
    }
    boolean isNextAtHand = !lines.isEmpty() || last.isNextAtHand();
    return new Segment(
        kind,
        first.number(),
        last.number(),
        text,
        last.ending(),
        table,
        anyChosen,
        isNextAtHand,
        first.origin());
  }

  /** The next lines, with the line ends between them. */
  String textOf(int count) {
    if (count == 1) {
      return lines.get(head).text();
    }
    var text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      Line line = lines.get(head + i);
      text.append(line.text()).append(i + 1 < count ? line.ending() : "");
    }
    return text.toString();
  }
}
