package dev.jted.workspace.rewrite;

import dev.jted.edit.Block;
import dev.jted.file.Contents;
import dev.jted.scripting.Origin;
import dev.jted.scripting.Replacement;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.text.ChangeCollector;
import dev.jted.text.LineReader;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.settings.Settings;
import java.util.List;

/** One run of a transform over one text. Another thread may watch how far it has come. */
public final class TransformRun {
  /** A snapshot to run on: the lines of {@code blocks}, with {@code newline} for new line ends. */
  public record Subject(Text text, List<Block> blocks, String newline, Origin origin) {
    /** The selected lines, or all if nothing is selected. */
    public static Subject of(Buffer buffer, Selection selection) {
      Text text = buffer.text();
      var origin =
          new Origin(buffer.path().map(_ -> buffer.name()).orElse(null), buffer.language().id());
      return new Subject(
          text,
          selection.isEmpty() ? allLines(text) : Block.of(text, selection),
          buffer.format().lineEnd().inText(),
          origin);
    }

    public static Subject of(RewriteTarget source, Contents contents) {
      Text text = contents.text();
      String fileName = source.path() == null ? "" : String.valueOf(source.path().getFileName());
      var origin =
          new Origin(
              source.path() == null ? null : source.name(),
              Settings.DEFAULT.fileLanguages().of(fileName, text).id());
      return new Subject(text, allLines(text), contents.format().lineEnd().inText(), origin);
    }

    private static List<Block> allLines(Text text) {
      return List.of(new Block(0, text.lineCount() - 1));
    }
  }

  private final Subject subject;
  private final long keptChanges;
  private final ChangeCollector collector;
  private final LineCounter counter = new LineCounter();
  private long collected;
  private volatile long linesDone;

  /** Only the first {@code keptChanges} changed lines are kept; all are counted. */
  public TransformRun(Subject subject, long keptChanges) {
    this.subject = subject;
    this.keptChanges = keptChanges;
    this.collector = new ChangeCollector(subject.text);
  }

  public Rewrite run(Transform transform) throws ScriptException {
    transform.run(subject.origin, new BlockLines(subject.text, subject.blocks), this::accept);
    return soFar();
  }

  public synchronized Rewrite soFar() {
    return new Rewrite(collector.changes(), counter.tally());
  }

  /** Whether every line so far is dropped, because the script returned nothing. */
  public synchronized boolean isEmptiedByUndefined() {
    return counter.isEmptiedByUndefined();
  }

  /** The number of the line after the last one done. */
  public long linesDone() {
    return linesDone;
  }

  private synchronized void accept(BlockLines.Numbered numbered, List<String> result) {
    LineReader.Line line = numbered.source();
    if (counter.count(line.content(), result) && collected++ < keptChanges) {
      collector.replace(
          line.start(), line.next(), Replacement.join(result, line.ending(), subject.newline));
    }
    linesDone = numbered.number() + 1;
  }
}
