package dev.jted.workspace.rewrite;

import dev.jted.edit.Block;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.scripting.Unit;
import dev.jted.text.ChangeSet;
import dev.jted.text.ChangeSet.Bias;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.util.ArrayList;
import java.util.List;

/** What a transform makes of some subjects, one after another, as the shell would print it. */
public final class TransformOutput {
  private Text text = Text.EMPTY;

  public Text text() {
    return text;
  }

  /** Runs the transform, and adds what the subject's lines or selections have become. */
  public void add(Subject subject, Transform transform) throws ScriptException {
    var run = new TransformRun(subject, Long.MAX_VALUE);
    ChangeSet changes = run.run(transform).changes();
    Text after = changes.apply(subject.text());
    List<Range> parts =
        transform.unit() == Unit.SELECTION && !subject.selections().isEmpty()
            ? run.edit(Selection.of(subject.selections(), 0)).selection().ranges()
            : linesAfter(subject, changes, after);
    for (Range part : parts) {
      if (!part.isEmpty()) {
        boolean endsLine = text.isEmpty() || text.byteAt(text.length() - 1) == '\n';
        text = endsLine ? text : text.concat(Text.of(subject.newline()));
        text = text.concat(after.slice(part.from(), part.to()));
      }
    }
  }

  /**
   * Where the subject's lines are after the changes. It is the whole text if others changed too, as
   * they do for a new column or for a line of a JSON document.
   */
  private static List<Range> linesAfter(Subject subject, ChangeSet changes, Text after) {
    var parts = new ArrayList<Range>();
    long changesInside = 0;
    for (Block block : subject.blocks()) {
      long from = subject.text().lineStart(block.first());
      long to = subject.text().lineStart(block.last() + 1);
      changesInside +=
          changes.touching(from, to).stream()
              .filter(change -> from <= change.from() && change.to() <= to)
              .count();
      parts.add(new Range(changes.map(from, Bias.BEFORE), changes.map(to, Bias.AFTER)));
    }
    return changesInside < changes.changes().size() ? List.of(new Range(0, after.length())) : parts;
  }
}
