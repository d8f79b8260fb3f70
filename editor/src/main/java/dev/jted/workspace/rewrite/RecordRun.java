package dev.jted.workspace.rewrite;

import dev.jted.diff.Hunk;
import dev.jted.scripting.Origin;
import dev.jted.scripting.Rewritten;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.workspace.rewrite.WholeTextRun.LineListener;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells what became of each line under a script about records. Within a record of several lines,
 * such as a JSON document, a diff finds those that stayed.
 */
public final class RecordRun<L extends LineWithEnding> implements Consumer<Rewritten<L>> {
  private final LineCounter counter;
  private final LineListener<L> listener;
  private @Nullable L last;

  public RecordRun(LineCounter counter, LineListener<L> listener) {
    this.counter = counter;
    this.listener = listener;
  }

  /** Runs the transform, or throws a refusal if it takes the whole text and that is too large. */
  public static <L extends LineWithEnding> void run(
      Transform transform,
      Origin origin,
      Iterator<L> lines,
      LongPredicate isChosen,
      Consumer<Rewritten<L>> results)
      throws ScriptException {
    transform.runOnRecords(
        origin,
        transform.unit().isStreamed() ? lines : SizeLimit.on(lines, _ -> {}),
        isChosen,
        results);
  }

  @Override
  public void accept(Rewritten<L> stretch) {
    List<L> old = stretch.lines();
    String text = stretch.text();
    counter.countWhole(!text.isEmpty(), stretch.nature() == Rewritten.Nature.UNDEFINED);
    int newline = text.indexOf('\n');
    if (old.size() == 1 && (newline < 0 || newline == text.length() - 1)) {
      replace(old.getFirst(), text);
      return;
    }
    List<String> fresh = linesOf(text);
    int oldAt = 0;
    for (Hunk hunk : compare(old, fresh)) {
      old.subList(oldAt, hunk.oldFrom()).forEach(this::keep);
      int newAt = hunk.newFrom();
      for (oldAt = hunk.oldFrom(); oldAt < hunk.oldTo(); oldAt++) {
        replace(old.get(oldAt), newAt < hunk.newTo() ? fresh.get(newAt++) : "");
      }
      for (String added : fresh.subList(newAt, hunk.newTo())) {
        counter.count(new Tally(0, 0, 1));
        listener.add(last, added);
      }
    }
    old.subList(oldAt, old.size()).forEach(this::keep);
  }

  private List<Hunk> compare(List<L> old, List<String> fresh) {
    if (old.isEmpty() || fresh.isEmpty()) {
      return List.of(new Hunk(0, old.size(), 0, fresh.size()));
    }
    List<String> texts = old.stream().map(line -> line.text().concat(line.ending())).toList();
    return NonAdjacentLines.hunks(old, texts, fresh);
  }

  private void keep(L line) {
    replace(line, line.text().concat(line.ending()));
  }

  private void replace(L line, String text) {
    if (!line.isExactly(text)) {
      counter.count(text.isEmpty() ? new Tally(0, 1, 0) : new Tally(1, 0, 0));
    }
    listener.replace(line, text);
    last = line;
  }

  private static List<String> linesOf(String text) {
    var lines = new ArrayList<String>();
    for (int from = 0; from < text.length(); from += lines.getLast().length()) {
      int newline = text.indexOf('\n', from);
      lines.add(text.substring(from, newline < 0 ? text.length() : newline + 1));
    }
    return lines;
  }
}
