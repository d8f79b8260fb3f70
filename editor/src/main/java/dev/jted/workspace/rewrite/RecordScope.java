package dev.jted.workspace.rewrite;

import dev.jted.edit.Block;
import dev.jted.scripting.RecordSample;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.scripting.Unit;
import dev.jted.scripting.table.TableShape;
import dev.jted.workspace.rewrite.TransformRun.Subject;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;

/**
 * The lines that a script about records reads, when only some are selected or listed. Rows of a
 * table need its header, and a line of a JSON document needs the rest. A table or a value that lies
 * in some other text is read alone. Its methods read the text, so call them on a worker.
 */
public final class RecordScope {
  private final Subject subject;
  private final List<Block> blocks;

  private RecordScope(Subject subject, Unit unit) {
    this.subject = subject;
    List<Block> all = List.of(new Block(0, subject.text().lineCount() - 1));
    boolean needsAll =
        all.equals(subject.blocks())
            || (unit == Unit.JSON
                ? !RecordSample.isJson(linesOf(subject.blocks()))
                    && RecordSample.isJson(linesOf(all))
                : RecordSample.isTable(subject.origin(), linesOf(all)));
    this.blocks = needsAll ? all : subject.blocks();
  }

  static RecordScope of(Subject subject, Unit unit) {
    return new RecordScope(subject, unit);
  }

  /**
   * How the script reads the table, such as "commas · header on line 1 · 4 columns", if it does.
   */
  public static Optional<String> describeTable(Subject subject, Transform transform)
      throws ScriptException {
    return tableShape(subject, transform).map(TableShape::describe);
  }

  /** The same, as data. */
  public static Optional<TableShape> tableShape(Subject subject, Transform transform)
      throws ScriptException {
    Unit unit = transform.unit();
    return unit == Unit.ROW || unit == Unit.ROWS
        ? transform.tableShape(subject.origin(), of(subject, unit).lines())
        : Optional.empty();
  }

  /** The names that {@code row} has. */
  public static List<String> columns(Subject subject) {
    return RecordSample.columns(subject.origin(), of(subject, Unit.ROW).lines());
  }

  /** The keys that {@code json} has at a path, on which an array stands for its items. */
  public static List<String> keys(Subject subject, List<String> path) {
    return RecordSample.keys(of(subject, Unit.JSON).lines(), path);
  }

  /** Whether {@code json} has an array at such a path. */
  public static boolean isArray(Subject subject, List<String> path) {
    return RecordSample.isArray(of(subject, Unit.JSON).lines(), path);
  }

  BlockLines lines() {
    return linesOf(blocks);
  }

  /** Which of those lines are selected or listed. */
  LongPredicate chosen() {
    var chosen = new BitSet();
    subject.blocks().forEach(block -> chosen.set(block.first(), block.last() + 1));
    return number -> chosen.get((int) number);
  }

  private BlockLines linesOf(List<Block> some) {
    return new BlockLines(subject.text(), some);
  }
}
