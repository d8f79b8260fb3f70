package dev.jted.workspace.pane;

import dev.jted.workspace.buffer.Buffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A list of tabs, never empty, with no buffer twice. One of them is shown, and turning to a tab has
 * its file read if that was put off.
 */
public final class Pane {
  private final List<Tab> tabs = new ArrayList<>();
  private int shown;
  private Runnable onChange = () -> {};

  Pane(Tab first) {
    tabs.add(first);
  }

  /** Reads no file: that is for the caller to start. */
  public Pane(List<Tab> tabs, int shown) {
    tabs.forEach(this::adopt);
    this.shown = Math.min(shown, this.tabs.size() - 1);
  }

  void onChange(Runnable listener) {
    onChange = listener;
  }

  public List<Tab> tabs() {
    return Collections.unmodifiableList(tabs);
  }

  public Tab tab() {
    return tabs.get(shown);
  }

  public void show(Tab tab) {
    turnTo(tabs.indexOf(tab));
  }

  /** Shows the tab so many to the right, going round. */
  public void cycle(int step) {
    turnTo(Math.floorMod(shown + step, tabs.size()));
  }

  public Optional<Tab> tabOf(Buffer buffer) {
    for (Tab tab : tabs) {
      if (tab.buffer().equals(buffer)) {
        return Optional.of(tab);
      }
    }
    return Optional.empty();
  }

  /** Adds a tab at the end, unless its buffer has one here. */
  public void adopt(Tab tab) {
    if (tabOf(tab.buffer()).isEmpty()) {
      tabs.add(tab);
      onChange.run();
    } else {
      tab.view().close();
    }
  }

  /** Removes a tab. There must be another. */
  public void remove(Tab tab) {
    int index = tabs.indexOf(tab);
    tabs.remove(index).view().close();
    turnTo(Math.max(0, index <= shown ? shown - 1 : shown));
  }

  private void turnTo(int index) {
    shown = index;
    onChange.run();
    tab().buffer().load().start();
  }
}
