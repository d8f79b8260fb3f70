package dev.jted.workspace.document;

import dev.jted.edit.Conventions;
import dev.jted.edit.Edit;
import dev.jted.failure.Refusal;
import dev.jted.highlight.Highlighter;
import dev.jted.highlight.Language;
import dev.jted.highlight.Lines;
import dev.jted.task.Job;
import dev.jted.task.Tasks;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.History;
import dev.jted.text.Selection;
import dev.jted.text.Text;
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

  private final List<Consumer<ChangeSet>> listeners = new ArrayList<>();
  private final Highlighting syntax;
  private Text text;
  private History history = new History();
  private Conventions conventions = Conventions.DEFAULT;
  private @Nullable String readOnlyReason;
  private @Nullable Problems problems;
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

  public Problems problems() {
    if (problems == null) {
      problems = new Problems(this);
    }
    return problems;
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

  /** Tells the listener of each change, after it is made, until the job is cancelled. */
  public Job onChange(Consumer<ChangeSet> listener) {
    listeners.add(listener);
    return () -> stopTelling(listener);
  }

  public void stopTelling(Consumer<ChangeSet> listener) {
    listeners.remove(listener);
  }

  /** Makes changes as one undo step, for an editor that has no cursor here. */
  public void edit(ChangeSet changes, String label) {
    requireWritable();
    override(changes, label);
  }

  /** The same, even if the document is read-only: the changes come from its file. */
  public void override(ChangeSet changes, String label) {
    if (!changes.isEmpty()) {
      Selection place = Selection.at(changes.from());
      record(new Edit(changes, place), place, label, false);
    }
  }

  /**
   * Makes an edit.
   *
   * @param mayJoin whether it may share an undo step with an edit of the same label just before it
   */
  void record(Edit edit, Selection before, String label, boolean mayJoin) {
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
    commit(changes, after);
  }

  /** Goes to another state of the history, and returns the selection that belongs there. */
  public Selection travel(int state) {
    History.Route route = history.routeTo(state);
    var texts = new ArrayList<Text>();
    for (ChangeSet changes : route.changes()) {
      texts.add(changes.apply(texts.isEmpty() ? text : texts.getLast()));
    }
    history.arrive(state);
    for (int i = 0; i < texts.size(); i++) {
      commit(route.changes().get(i), texts.get(i));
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

  private void commit(ChangeSet changes, Text after) {
    text = after;
    syntax.changed(changes, after);
    for (Consumer<ChangeSet> listener : List.copyOf(listeners)) {
      listener.accept(changes);
    }
  }
}
