package dev.jted.workspace.rewrite;

import dev.jted.diff.Hunk;
import dev.jted.scripting.Line;
import dev.jted.scripting.Origin;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Runs a script on all lines at once, and tells what became of each. A diff finds the lines that
 * stayed, so that they are not touched. A line that moved takes its line end along, a changed one
 * gets that of the line it replaces, and the text ends as it did, with a line end or without.
 *
 * <p>The panel, the review, {@code -i} and {@code --diff} then get changes to lines, as from any
 * other script.
 */
public final class WholeTextRun<L extends LineWithEnding> {
  /** Hears of every line, in order. Texts come with their line ends. */
  public interface LineListener<L> {
    /** The text may be the line as it was, or empty. */
    void replace(L line, String text);

    /** A new line, after the given one and any that were added after it. Null is the start. */
    void add(@Nullable L after, String text);

    /** A new line, right above one that may lie apart from the line before. */
    void addAbove(L line, String text);
  }

  private final String newline;
  private final List<L> old = new ArrayList<>();
  private List<String> fresh = List.of();
  private List<Hunk> hunks = List.of();

  /** The line ends of the lines that left their places, if any is not the usual one. */
  private final Map<String, Queue<String>> endsOfMoved = new HashMap<>();

  /** The end of each new line, if the text is a table with {@link QuotedLineEnds}. */
  private List<String> endsByQuotes = List.of();

  private WholeTextRun(String newline) {
    this.newline = newline;
  }

  /**
   * Runs the transform, or throws a refusal if the text is too large.
   *
   * @param newline the line end for new lines
   */
  public static <L extends LineWithEnding> WholeTextRun<L> of(
      Transform transform, Origin origin, Iterator<L> lines, String newline)
      throws ScriptException {
    var run = new WholeTextRun<L>(newline);
    run.fresh = transform.runOnAll(origin, SizeLimit.on(lines, run.old::add));
    run.hunks =
        NonAdjacentLines.hunks(run.old, run.old.stream().map(Line::text).toList(), run.fresh);
    run.noteMixedEnds();
    return run;
  }

  /** The lines of the result, without their ends. */
  public List<String> lines() {
    return fresh;
  }

  /** Reports the result for each line to the listener. Call it only once. */
  public void report(LineCounter counter, LineListener<L> listener) {
    counter.countWhole(fresh);
    int oldAt = 0;
    int newAt = 0;
    for (Hunk hunk : hunks) {
      while (oldAt < hunk.oldFrom()) {
        keep(oldAt++, newAt++, listener);
      }
      for (int above = linesAboveItsOwn(hunk); above > 0; above--) {
        counter.count(new Tally(0, 0, 1));
        listener.addAbove(old.get(oldAt), placed(newAt++, newline));
      }
      for (; oldAt < hunk.oldTo(); oldAt++) {
        L line = old.get(oldAt);
        if (newAt == hunk.newTo()) {
          counter.count(new Tally(0, 1, 0));
          listener.replace(line, "");
        } else {
          counter.count(new Tally(line.text().equals(fresh.get(newAt)) ? 0 : 1, 0, 0));
          listener.replace(line, placed(newAt++, line.ending()));
        }
      }
      for (; newAt < hunk.newTo(); newAt++) {
        counter.count(new Tally(0, 0, 1));
        listener.add(oldAt == 0 ? null : old.get(oldAt - 1), placed(newAt, newline));
      }
    }
    while (oldAt < old.size()) {
      keep(oldAt++, newAt++, listener);
    }
  }

  /** How many new lines go above an old line that is among its own replacements. */
  private int linesAboveItsOwn(Hunk hunk) {
    return hunk.oldTo() - hunk.oldFrom() == 1
        ? fresh.subList(hunk.newFrom(), hunk.newTo()).indexOf(old.get(hunk.oldFrom()).text())
        : 0;
  }

  private void noteMixedEnds() {
    if (old.stream().filter(Line::isEnded).allMatch(line -> line.ending().equals(newline))) {
      return;
    }
    endsByQuotes = QuotedLineEnds.of(old).map(ends -> ends.after(fresh)).orElse(List.of());
    for (Hunk hunk : hunks) {
      for (L line : old.subList(hunk.oldFrom(), hunk.oldTo())) {
        endsOfMoved.computeIfAbsent(line.text(), _ -> new ArrayDeque<>(1)).add(line.ending());
      }
    }
  }

  private void keep(int oldAt, int newAt, LineListener<L> listener) {
    L line = old.get(oldAt);
    listener.replace(line, ended(newAt, line.ending()));
  }

  private String placed(int newAt, String endingThere) {
    if (!endsByQuotes.isEmpty()) {
      return ended(newAt, endsByQuotes.get(newAt));
    }
    Queue<String> own = endsOfMoved.isEmpty() ? null : endsOfMoved.get(fresh.get(newAt));
    return ended(newAt, own == null || own.isEmpty() ? endingThere : own.remove());
  }

  /** A new line with its line end. An empty last line always gets one, or it would vanish. */
  private String ended(int newAt, String ending) {
    String text = fresh.get(newAt);
    boolean isBare =
        newAt == fresh.size() - 1 && !old.isEmpty() && !old.getLast().isEnded() && !text.isEmpty();
    return isBare ? text : text.concat(ending.isEmpty() ? newline : ending);
  }
}
