package dev.jted.diff;

import static dev.jted.diff.Diff.isLineStart;
import static dev.jted.diff.Diff.linesUpTo;

import dev.jted.diff.DiffLine.Role;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Lays a change set out as rows of removed and added lines, with the changed characters marked. */
public final class DiffListing {
  /** Marks where two versions of a line differ. */
  @FunctionalInterface
  public interface ChangeMarker {
    void mark(DiffLine removed, DiffLine added);
  }

  public static final ChangeMarker CHARACTERS = CharacterDiff::mark;

  /** Lines are cut to this many bytes. */
  private static final int WIDEST = 2048;

  private final Text before;
  private final Text after;
  private final int context;
  private final int limit;
  private final ChangeMarker marker;
  private final List<DiffLine> rows = new ArrayList<>();

  /** The first old line that is neither listed nor skipped yet. */
  private int nextLine;

  /** How much further down an unchanged line from there on is in the new text. */
  private int shift;

  private DiffListing(Text before, Text after, int context, int limit, ChangeMarker marker) {
    this.marker = marker;
    this.before = before;
    this.after = after;
    this.context = context;
    this.limit = limit;
  }

  /** At most about {@code limit} rows, with so many unchanged lines around each change. */
  public static List<DiffLine> of(Text before, ChangeSet changes, int context, int limit) {
    return of(before, changes, context, limit, CHARACTERS);
  }

  public static List<DiffLine> of(
      Text before, ChangeSet changes, int context, int limit, ChangeMarker marker) {
    List<Change> all = changes.changes();
    var shown = ChangeSet.of(all.subList(0, Math.min(all.size(), limit)));
    var listing = new DiffListing(before, shown.apply(before), context, limit, marker);
    listing.addAll(shown.changes());
    return listing.rows;
  }

  private void addAll(List<Change> changes) {
    long growth = 0;
    for (int i = 0; i < changes.size() && rows.size() < limit; ) {
      long start = before.lineStart(before.lineOf(changes.get(i).from()));
      long newStart = start + growth;
      long end;
      do {
        Change change = changes.get(i++);
        growth += change.growth();
        boolean endsLines =
            isLineStart(before, change.to()) && isLineStart(after, change.to() + growth);
        end = endsLines ? change.to() : before.lineStart(before.lineOf(change.to()) + 1);
      } while (i < changes.size() && (changes.get(i).from() < end || !isLineStart(before, end)));
      add(
          new Hunk(
              before.lineOf(start),
              linesUpTo(before, end),
              after.lineOf(newStart),
              linesUpTo(after, end + growth)));
    }
    if (!rows.isEmpty()) {
      addKept(Math.min(nextLine + context, before.lastLine() + 1));
    }
  }

  private void add(Hunk hunk) {
    if (!rows.isEmpty()) {
      addKept(Math.min(nextLine + context, hunk.oldFrom()));
    }
    if (hunk.oldFrom() - context > nextLine) {
      if (context > 0 && !rows.isEmpty()) {
        rows.add(DiffLine.unnumbered(Role.GAP, ""));
      }
      nextLine = hunk.oldFrom() - context;
    }
    addKept(hunk.oldFrom());

    List<DiffLine> removed = lines(Role.REMOVED, before, hunk.oldFrom(), hunk.oldTo());
    List<DiffLine> added = lines(Role.ADDED, after, hunk.newFrom(), hunk.newTo());
    for (int i = 0; i < Math.min(removed.size(), added.size()); i++) {
      marker.mark(removed.get(i), added.get(i));
    }
    rows.addAll(removed);
    rows.addAll(added);
    nextLine = hunk.oldTo();
    shift = hunk.newTo() - hunk.oldTo();
  }

  private void addKept(int upTo) {
    rows.addAll(lines(Role.KEPT, before, nextLine, upTo));
    nextLine = Math.max(nextLine, upTo);
  }

  private List<DiffLine> lines(Role role, Text text, int from, int to) {
    var lines = new ArrayList<DiffLine>();
    for (int line = from; line < to && lines.size() < limit; line++) {
      long start = text.lineStart(line);
      long end = Math.min(text.lineEnd(line), text.snap(start + WIDEST));
      int oldLine = role == Role.ADDED ? DiffLine.ABSENT : line;
      int newLine =
          role == Role.REMOVED ? DiffLine.ABSENT : role == Role.KEPT ? line + shift : line;
      lines.add(new DiffLine(role, oldLine, newLine, text.string(start, end), new BitSet()));
    }
    return lines;
  }
}
