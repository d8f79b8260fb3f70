package dev.jted.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Every state that a text has had, as a tree: editing after an undo starts a branch and drops
 * nothing. States are numbered in order of creation, so a parent's number is below its children's.
 * State 0 is the text as it was opened.
 */
public final class History {
  /** One change and its way back. */
  public record Step(ChangeSet forward, ChangeSet backward) {}

  /**
   * What leads from the parent's state to this one: the steps of one undo.
   *
   * @param time when the last step was made, in milliseconds since the epoch
   */
  public record Revision(
      int parent, List<Step> steps, Selection before, Selection after, String label, long time) {
    Revision ending(Selection selection, long when) {
      return new Revision(parent, steps, before, selection, label, when);
    }
  }

  /** The changes that lead, in order, to another state, and the selection to have there. */
  public record Route(int target, List<ChangeSet> changes, Selection selection) {
    public Text apply(Text text) {
      Text result = text;
      for (ChangeSet change : changes) {
        result = change.apply(result);
      }
      return result;
    }
  }

  private static final int MOST_STEPS = 1000;

  private final List<Revision> revisions = new ArrayList<>();

  /** For each state, the child that redo goes to. */
  private final Map<Integer, Integer> redoTargets = new HashMap<>();

  private int current;
  private boolean extensible;

  public History() {
    revisions.add(new Revision(0, List.of(), Selection.START, Selection.START, "Opened", 0));
  }

  /** A history as {@link #revisions} and {@link #current} gave it. */
  public History(List<Revision> stored, int current) {
    revisions.addAll(stored);
    for (int state = 1; state < stored.size(); state++) {
      redoTargets.put(stored.get(state).parent(), state);
    }
    arrive(current);
  }

  /** A snapshot of all states, by number. */
  public List<Revision> revisions() {
    seal();
    return List.copyOf(revisions);
  }

  public int current() {
    return current;
  }

  public Revision currentRevision() {
    return revisions.get(current);
  }

  /** Whether there has never been an edit. */
  public boolean isUnused() {
    return revisions.size() == 1;
  }

  /** Starts a new state. */
  public void add(Step step, Selection before, Selection after, String label, long time) {
    revisions.add(
        new Revision(current, new ArrayList<>(List.of(step)), before, after, label, time));
    arrive(revisions.size() - 1);
    extensible = true;
  }

  /** Whether the current state is the one just added, and has not been sealed. */
  public boolean isExtensible() {
    return extensible;
  }

  /** Makes a step part of the current state, which must be {@linkplain #isExtensible open}. */
  public void extend(Step step, Selection after, long time) {
    if (!extensible) {
      throw new IllegalStateException("The current state is sealed");
    }
    Revision last = currentRevision();
    last.steps().add(step);
    revisions.set(current, last.ending(after, time));
  }

  /**
   * Lets a run of typing go on past a key that only moved the cursor, as typing over a closer does.
   */
  public void moveCursor(Selection from, Selection to) {
    Revision last = currentRevision();
    if (extensible && last.after().equals(from)) {
      revisions.set(current, last.ending(to, last.time()));
    }
  }

  /**
   * Makes one step of an open state's, if they are very many. A macro may type a million
   * characters, and undo would otherwise go through the text that each of them left.
   */
  public void compact() {
    Revision last = currentRevision();
    if (extensible && last.steps().size() > MOST_STEPS) {
      var step =
          new Step(
              ChangeMerger.merge(last.steps().stream().map(Step::forward).toList()),
              ChangeMerger.merge(last.steps().reversed().stream().map(Step::backward).toList()));
      if (!step.forward.isEmpty()) {
        last.steps().clear();
        last.steps().add(step);
      }
    }
  }

  /** Keeps later steps out of the current state, so that its number goes on meaning this text. */
  public void seal() {
    extensible = false;
  }

  /**
   * Whether the way from the opened text to the current state passes a state: it has not been
   * undone.
   */
  public boolean leadsThrough(int state) {
    int at = current;
    while (at > state) {
      at = parentOf(at);
    }
    return at == state;
  }

  public int parentOf(int state) {
    return revisions.get(state).parent();
  }

  /** The state that undo goes to; the current one if there is nothing to undo. */
  public int undoTarget() {
    return currentRevision().parent();
  }

  /** The state that redo goes to; the current one if there is nothing to redo. */
  public int redoTarget() {
    return redoTargets.getOrDefault(current, current);
  }

  /** The way from the current state to another, through their common ancestor. */
  public Route routeTo(int target) {
    var changes = new ArrayList<ChangeSet>();
    var descent = new ArrayList<Revision>();
    Selection selection = currentRevision().after();
    for (int up = current, down = target; up != down; ) {
      Revision revision = revisions.get(Math.max(up, down));
      if (up > down) {
        revision.steps().reversed().forEach(step -> changes.add(step.backward()));
        selection = revision.before();
        up = revision.parent();
      } else {
        descent.add(revision);
        down = revision.parent();
      }
    }
    for (Revision revision : descent.reversed()) {
      revision.steps().forEach(step -> changes.add(step.forward()));
      selection = revision.after();
    }
    return new Route(target, Collections.unmodifiableList(changes), selection);
  }

  /** Notes that the text is now in the given state. Redo will retrace the way just left. */
  public void arrive(int target) {
    for (int up = current, down = target; up != down; ) {
      int child = Math.max(up, down);
      int parent = revisions.get(child).parent();
      redoTargets.put(parent, child);
      if (up > down) {
        up = parent;
      } else {
        down = parent;
      }
    }
    current = target;
    extensible = false;
  }
}
