package dev.jted.workspace.document;

import dev.jted.edit.Conventions;
import dev.jted.edit.Edit;
import dev.jted.failure.Refusal;
import dev.jted.highlight.Highlighter;
import dev.jted.highlight.Language;
import dev.jted.highlight.Lines;
import dev.jted.task.Event;
import dev.jted.task.Job;
import dev.jted.task.Tasks;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.History;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.text.TextVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A text that can be edited, with its history. Buffers have one, and so do prompts and panels.
 *
 * <p>Every change goes through {@link #commit}, and only once its result has been computed: running
 * out of memory on the way leaves the document as it was.
 */
public final class Document {
  /** A pause this long ends a run of typing. */
  private static final long PAUSE_MILLIS = 2000;

  private final Event<Commit> commits = new Event<>();
  private final Highlighting syntax;
  private Text text;
  private History history = new History();
  private Conventions conventions = Conventions.DEFAULT;
  private @Nullable String readOnlyReason;
  private TextVersion version = new TextVersion();
  private Problems problems = new Problems(this, List.of());
  private int openBatches;

  public Document(Text text, Tasks tasks) {
    this(text, (language, lines) -> new Highlighter(language, lines, tasks.workers(), tasks));
  }

  public Document(Text text, BiFunction<Language, Lines, Highlighter> highlighters) {
    this.text = text;
    this.syntax = new Highlighting(text, highlighters);
  }

  public Text text() {
    return text;
  }

  public History history() {
    return history;
  }

  public Highlighting syntax() {
    return syntax;
  }

  /** The present version, through which ranges follow the edits to come. */
  public TextVersion version() {
    return version;
  }

  public Problems problems() {
    return problems;
  }

  /** Replaces the problems with some that lie in the present text. */
  public void report(List<Problem> found) {
    problems = new Problems(this, found);
  }

  public Conventions conventions() {
    return conventions;
  }

  public void follow(Conventions conventions) {
    this.conventions = conventions;
  }

  public boolean isReadOnly() {
    return readOnlyReason != null;
  }

  /** Refuses edits with this reason from now on, or allows them again if it is null. */
  public void lock(@Nullable String reason) {
    readOnlyReason = reason;
  }

  public void requireWritable() {
    if (readOnlyReason != null) {
      throw new Refusal("Read-only: " + readOnlyReason + ".");
    }
  }

  /** Tells the listener of each edit, after it is made, until the job is cancelled. */
  public Job onCommit(Consumer<Commit> listener) {
    return commits.subscribe(listener);
  }

  /** Applies changes as one undo step, for a caller that has no view of the document. */
  public void edit(ChangeSet changes, String label, EditOrigin origin) {
    requireWritable();
    override(changes, label, origin);
  }

  /** Like {@link #edit}, even if the document is read-only, for changes from its file. */
  public void override(ChangeSet changes, String label, EditOrigin origin) {
    if (!changes.isEmpty()) {
      Selection place = Selection.at(changes.from());
      record(new Edit(changes, place), place, label, origin, false);
    }
  }

  /**
   * Makes an edit.
   *
   * @param mayJoin whether it may share an undo step with an edit of the same label just before it
   */
  void record(Edit edit, Selection before, String label, EditOrigin origin, boolean mayJoin) {
    ChangeSet changes = edit.changes();
    Text after = changes.apply(text);
    var step = new History.Step(changes, changes.invert(text));
    long now = System.currentTimeMillis();
    History.Revision last = history.currentRevision();
    boolean joins =
        mayJoin
            && last.label().equals(label)
            && last.after().equals(before)
            && now - last.time() < PAUSE_MILLIS;
    if (history.isExtensible() && (joins || openBatches > 0)) {
      history.extend(step, edit.selection(), now);
    } else {
      history.add(step, before, edit.selection(), label, now);
    }
    commit(new Commit(changes, text, after, origin), step.backward());
  }

  /** Goes to another state of the history, and returns the selection that belongs there. */
  public Selection travel(int state) {
    History.Route route = history.routeTo(state);
    var steps = new ArrayList<Commit>();
    for (ChangeSet changes : route.changes()) {
      Text before = steps.isEmpty() ? text : steps.getLast().after();
      steps.add(new Commit(changes, before, changes.apply(before), EditOrigin.HISTORY));
    }
    List<ChangeSet> inverses =
        steps.stream().map(each -> each.changes().invert(each.before())).toList();
    history.arrive(state);
    for (int i = 0; i < steps.size(); i++) {
      commit(steps.get(i), inverses.get(i));
    }
    return route.selection();
  }

  /** Until the job is cancelled, all edits make one undo step. */
  public Job beginBatch() {
    if (openBatches++ == 0) {
      history.seal();
    }
    return () -> {
      if (--openBatches == 0) {
        history.compact();
        history.seal();
      }
    };
  }

  /** Adds the rest of a file that was loading. It is no edit, so no listener hears of it. */
  public void append(Text rest) {
    var changes = ChangeSet.of(new Change(text.length(), text.length(), rest));
    if (!changes.isEmpty()) {
      text = changes.apply(text);
      syntax.changed(changes, text);
    }
  }

  /** Takes on the history of an earlier run, whose current state is this text. */
  public void resume(History earlier) {
    history = earlier;
  }

  private void commit(Commit commit, ChangeSet inverse) {
    text = commit.after();
    version = version.advance(commit.changes(), inverse);
    syntax.changed(commit.changes(), text);
    commits.publish(commit);
  }
}
