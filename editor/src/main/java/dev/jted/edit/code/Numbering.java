package dev.jted.edit.code;

import dev.jted.edit.Edit;
import dev.jted.edit.Indentation;
import dev.jted.edit.State;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet.Bias;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Renumbers the ordered lists that a key adds an item to or takes one from. Items count on from the
 * one above the cursor, unless the list gives them all the same number.
 */
final class Numbering {
  /** How many lines of a list are read on either side of the cursor. */
  private static final int REACH = 10_000;

  private static final Pattern ITEM = Pattern.compile("([\\s>]*+)(\\d{1,9})([.)])(\\s++|$)");

  /**
   * The first line of a numbered item. Items of one list have the same margin and delimiter.
   *
   * @param margin the blanks and quote marks before the number
   * @param textStart the index at which the item's text starts
   */
  private record NumberedItem(
      int line, String margin, String digits, String delimiter, int textStart) {
    static Optional<NumberedItem> on(Text text, int line) {
      Matcher mark = ITEM.matcher(ListItems.startOf(text, line));
      return mark.lookingAt()
          ? Optional.of(
              new NumberedItem(line, mark.group(1), mark.group(2), mark.group(3), mark.end()))
          : Optional.empty();
    }

    boolean isSiblingOf(NumberedItem other) {
      return margin.equals(other.margin) && delimiter.equals(other.delimiter);
    }
  }

  private final Text text;
  private final Set<Integer> cursorLines;
  private final Set<Integer> doneLines = new HashSet<>();
  private final List<Change> changes = new ArrayList<>();

  private Numbering(Text text, Selection selection) {
    this.text = text;
    this.cursorLines =
        selection.ranges().stream()
            .map(range -> text.lineOf(range.head()))
            .collect(Collectors.toSet());
  }

  /** An edit, with the lists renumbered that its cursors were in before it or are in after it. */
  static Edit after(State state, Edit edit) {
    Text before = state.text();
    List<Integer> itemLines =
        state.selection().ranges().stream()
            .map(range -> before.lineOf(range.from()))
            .filter(line -> ListItems.isItem(state, line))
            .toList();
    if (itemLines.isEmpty()) {
      return edit;
    }
    Text text = edit.changes().apply(before);
    var numbering = new Numbering(text, edit.selection());
    for (int oldLine : itemLines) {
      int line = text.lineOf(edit.changes().map(Indentation.end(before, oldLine), Bias.AFTER));
      Optional<NumberedItem> was = NumberedItem.on(before, oldLine);
      Optional<NumberedItem> now = NumberedItem.on(text, line);
      if (!now.map(NumberedItem::margin).equals(was.map(NumberedItem::margin))) {
        // The item was ended, nested or taken out.
        was.ifPresent(left -> numbering.renumber(left, line));
        now.ifPresent(joined -> numbering.renumber(joined, line));
      } else if (numbering.cursorLines.contains(line + 1) && !numbering.doneLines.contains(line)) {
        // The cursor has gone on to a new item.
        now.ifPresent(extended -> numbering.renumber(extended, line));
      }
    }
    numbering.changes.sort(Comparator.comparingLong(Change::from).thenComparingLong(Change::to));
    var moved = new State(text, edit.selection(), state.conventions(), state.syntax());
    Edit second = Edit.following(moved, numbering.changes);
    return new Edit(edit.changes().then(second.changes()), second.selection());
  }

  /** Renumbers an item's siblings round a line. Those above the first cursor keep their numbers. */
  private void renumber(NumberedItem model, int line) {
    var items = new ArrayList<>(siblings(model, line - 1, -1).reversed());
    items.addAll(siblings(model, line, 1));
    List<String> others =
        items.stream()
            .filter(item -> !cursorLines.contains(item.line))
            .map(NumberedItem::digits)
            .toList();
    int step = others.size() > 1 && Set.copyOf(others).size() == 1 ? 0 : 1;
    String previous = null;
    for (NumberedItem item : items) {
      boolean isDue = item.line > line || cursorLines.contains(item.line);
      String digits = previous != null && isDue ? plus(previous, step) : item.digits;
      if (doneLines.add(item.line) && !digits.equals(item.digits)) {
        replace(item, digits);
      }
      previous = digits;
    }
  }

  /** The items of a list from a line on, in a direction. The lines within them are passed over. */
  private List<NumberedItem> siblings(NumberedItem model, int from, int direction) {
    var items = new ArrayList<NumberedItem>();
    for (int line = from;
        line >= 0 && line < text.lineCount() && Math.abs(line - from) < REACH;
        line += direction) {
      Optional<NumberedItem> sibling = NumberedItem.on(text, line).filter(model::isSiblingOf);
      if (sibling.isEmpty() && !isBlankIn(model, line) && depthIn(model, line) == 0) {
        break;
      }
      sibling.ifPresent(items::add);
    }
    return items;
  }

  /** Replaces a number. If its width changes, lines that were level with the text stay level. */
  private void replace(NumberedItem item, String digits) {
    long start = text.lineStart(item.line) + item.margin.length();
    changes.add(Change.replace(start, start + item.digits.length(), digits));
    int growth = digits.length() - item.digits.length();
    int textDepth = item.textStart - item.margin.length();
    boolean isLevel = false;
    for (int line = item.line + 1; growth != 0 && line < text.lineCount(); line++) {
      if (!isBlankIn(item, line)) {
        int depth = depthIn(item, line);
        isLevel |= depth == textDepth;
        if (!isLevel || depth < textDepth) {
          return;
        }
        long from = text.lineStart(line) + item.margin.length();
        changes.add(
            growth > 0
                ? Change.insert(from, " ".repeat(growth))
                : Change.delete(from, from - growth));
      }
    }
  }

  private boolean isBlankIn(NumberedItem item, int line) {
    return ListItems.startOf(text, line).strip().equals(item.margin.strip());
  }

  /** How many blanks a line has after an item's margin. */
  private int depthIn(NumberedItem item, int line) {
    String start = ListItems.startOf(text, line);
    String rest = start.startsWith(item.margin) ? start.substring(item.margin.length()) : "";
    return rest.length() - rest.stripLeading().length();
  }

  /** A sum with at least as many digits as the number, so that 01 is followed by 02. */
  private static String plus(String digits, int step) {
    String sum = Long.toString(Long.parseLong(digits) + step);
    return "0".repeat(Math.max(0, digits.length() - sum.length())) + sum;
  }
}
