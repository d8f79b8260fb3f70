package dev.jted.workspace.rewrite;

import dev.jted.edit.Block;
import dev.jted.edit.Edit;
import dev.jted.file.Contents;
import dev.jted.file.encoding.Format;
import dev.jted.scripting.Origin;
import dev.jted.scripting.Replacement;
import dev.jted.scripting.Rewritten;
import dev.jted.scripting.ScriptException;
import dev.jted.scripting.Transform;
import dev.jted.scripting.Unit;
import dev.jted.text.ChangeCollector;
import dev.jted.text.ChangeSet;
import dev.jted.text.LineReader;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.settings.FileLanguages;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a transform over one text. Another thread may watch how far it has come. */
public final class TransformRun {
  /**
   * A snapshot to run on: the lines of {@code blocks}, with {@code newline} for new line ends.
   *
   * @param selections for a script about selections; with none, it takes the lines for one
   */
  public record Subject(
      Text text, List<Block> blocks, List<Range> selections, String newline, Origin origin) {
    /** The selected lines, or all if nothing is selected. */
    public static Subject of(Buffer buffer, Selection selection) {
      Subject all = of(buffer);
      List<Block> blocks = selection.isEmpty() ? all.blocks : Block.of(all.text, selection);
      return new Subject(all.text, blocks, selection.ranges(), all.newline, all.origin);
    }

    public static Subject of(Buffer buffer) {
      var origin =
          new Origin(buffer.path().map(_ -> buffer.name()).orElse(null), buffer.language().id());
      return allOf(buffer.text(), buffer.format(), origin);
    }

    public static Subject of(RewriteTarget source, Contents contents, FileLanguages languages) {
      Text text = contents.text();
      String fileName = source.path() == null ? source.name() : source.path().toString();
      var origin =
          new Origin(
              source.path() == null ? null : source.name(), languages.of(fileName, text).id());
      return allOf(text, contents.format(), origin);
    }

    private static Subject allOf(Text text, Format format, Origin origin) {
      var lines = List.of(new Block(0, text.lineCount() - 1));
      return new Subject(text, lines, List.of(), format.lineEnd().inText(), origin);
    }
  }

  private final Subject subject;
  private final long keptChanges;
  private final ChangeCollector collector;
  private final LineCounter counter = new LineCounter();

  /** Where the results of the selections so far will be, and how much longer they are. */
  private final List<Range> results = new ArrayList<>();

  private long growth;
  private long collected;
  private volatile long linesDone;

  /** Only the first {@code keptChanges} changed lines are kept; all are counted. */
  public TransformRun(Subject subject, long keptChanges) {
    this.subject = subject;
    this.keptChanges = keptChanges;
    this.collector = new ChangeCollector(subject.text);
  }

  /** Runs the transform, or refuses if the subject is too large for the script's unit. */
  public Rewrite run(Transform transform) throws ScriptException {
    var lines = new BlockLines(subject.text, subject.blocks);
    if (transform.runsOnRecords()) {
      var scope = RecordScope.of(subject, transform.unit());
      var records = new RecordRun<>(counter, new Collecting());
      RecordRun.run(
          transform,
          subject.origin,
          scope.lines(),
          scope.chosen(),
          stretch -> accept(stretch, records));
    } else if (transform.unit().isPerLine()) {
      transform.run(subject.origin, lines, this::accept);
    } else if (transform.unit() == Unit.SELECTION && !subject.selections.isEmpty()) {
      transform.run(subject.origin, selections(), this::acceptSelection);
    } else {
      acceptAll(WholeTextRun.of(transform, subject.origin, lines, subject.newline));
    }
    return soFar();
  }

  /**
   * The changes, and where they leave a selection. The result of a selection stays selected, a
   * cursor moves past what was put in at it, and any other stays with its line.
   */
  public synchronized Edit edit(Selection before) {
    ChangeSet changes = collector.changes();
    if (!results.isEmpty()) {
      return new Edit(changes, Selection.of(results, before.primaryIndex()));
    }
    Text after = changes.apply(subject.text);
    return new Edit(changes, before.transform(range -> follow(range, changes, after)));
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

  private synchronized void accept(BlockLines.NumberedLine numbered, List<String> result) {
    LineReader.Line line = numbered.source();
    if (counter.count(line.content(), result)) {
      collect(line.start(), line.next(), Replacement.join(result, line.ending(), subject.newline));
    }
    linesDone = numbered.number() + 1;
  }

  private Iterator<SelectedText> selections() {
    var limit = new SizeLimit();
    subject.selections.forEach(range -> limit.admit(range.to() - range.from(), 0));
    return subject.selections.stream()
        .map(range -> SelectedText.of(subject.text, range))
        .iterator();
  }

  private synchronized void acceptSelection(SelectedText selected, List<String> result) {
    Range range = selected.range();
    String joined = String.join("\n", result);
    long from = range.from() + growth;
    counter.countWhole(result);
    if (!joined.equals(selected.text())) {
      String text = selected.fitted(joined, subject.newline);
      counter.count(text.isEmpty() ? new Tally(0, 1, 0) : new Tally(1, 0, 0));
      collect(range.from(), range.to(), text);
      growth += Utf8.length(text) - (range.to() - range.from());
    }
    long to = range.to() + growth;
    results.add(range.isEmpty() ? Range.at(to) : range.spanning(from, to));
    linesDone = selected.number() + 1;
  }

  private synchronized void accept(
      Rewritten<BlockLines.NumberedLine> stretch, RecordRun<BlockLines.NumberedLine> records) {
    records.accept(stretch);
    linesDone = stretch.lines().isEmpty() ? linesDone : stretch.lines().getLast().number() + 1;
  }

  private synchronized void acceptAll(WholeTextRun<BlockLines.NumberedLine> whole) {
    whole.report(counter, new Collecting());
  }

  private final class Collecting implements WholeTextRun.LineListener<BlockLines.NumberedLine> {
    @Override
    public void replace(BlockLines.NumberedLine line, String text) {
      if (!line.isExactly(text)) {
        collect(line.source().start(), line.source().next(), text);
      }
    }

    @Override
    public void add(BlockLines.@Nullable NumberedLine after, String text) {
      long at =
          after == null
              ? subject.text.lineStart(subject.blocks.getFirst().first())
              : after.source().next();
      collect(at, at, text);
    }

    @Override
    public void addAbove(BlockLines.NumberedLine line, String text) {
      collect(line.source().start(), line.source().start(), text);
    }
  }

  private void collect(long from, long to, String text) {
    if (collected++ < keptChanges) {
      collector.replace(from, to, text);
    }
  }

  /** A cursor at the start of a line goes past the lines that are put in above it. */
  private Range follow(Range range, ChangeSet changes, Text after) {
    long past = changes.map(range.head(), ChangeSet.Bias.AFTER);
    return range.isEmpty() && startsLine(subject.text, range.head()) && startsLine(after, past)
        ? Range.at(past)
        : range.map(changes);
  }

  private static boolean startsLine(Text text, long offset) {
    return offset == 0 || text.byteAt(offset - 1) == '\n';
  }
}
