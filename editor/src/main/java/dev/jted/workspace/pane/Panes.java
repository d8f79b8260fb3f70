package dev.jted.workspace.pane;

import dev.jted.task.Event;
import dev.jted.workspace.buffer.Buffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The panes of the layout, one of which has the focus. */
public final class Panes {
  private final List<Pane> panes = new ArrayList<>();
  private final Event<Boolean> arranged;
  private Layout layout = Layout.SINGLE;
  private Dividers dividers = Dividers.MIDDLE;
  private int focus;

  public Panes(BufferItem first, Event<Boolean> arranged) {
    this.arranged = arranged;
    add(new Pane(List.of(first), 0));
  }

  public List<Pane> all() {
    return Collections.unmodifiableList(panes);
  }

  public Layout layout() {
    return layout;
  }

  public Dividers dividers() {
    return dividers;
  }

  public void divide(Dividers next) {
    dividers = next;
    changed();
  }

  public Pane focused() {
    return panes.get(focus);
  }

  public void focus(Pane pane) {
    if (!pane.equals(focused())) {
      focus = panes.indexOf(pane);
      changed();
    }
  }

  public void cycle(int step) {
    focus = Math.floorMod(focus + step, panes.size());
    changed();
  }

  /** New panes start on the current buffer. The focused pane stays, and takes in those that go. */
  public void arrange(Layout next) {
    layout = next;
    int count = next.columns() * next.rows();
    while (panes.size() < count) {
      add(new Pane(List.of(focused().bufferItem().split()), 0));
    }
    if (focus >= count) {
      Collections.swap(panes, focus, count - 1);
      focus = count - 1;
    }
    while (panes.size() > count) {
      panes.remove(count).items().forEach(focused()::adopt);
    }
    changed();
  }

  /** Puts other panes, as many as their layout has, in place of all. */
  public void replace(Layout layout, Dividers dividers, List<Pane> next, int focus) {
    panes.forEach(pane -> pane.items().forEach(TabItem::closed));
    panes.clear();
    next.forEach(this::add);
    this.layout = layout;
    this.dividers = dividers;
    this.focus = focus;
    changed();
  }

  /** Shows a buffer where it has a tab already, and puts the focus there. */
  public void reveal(Buffer buffer) {
    BufferItem tab = itemsOf(buffer).getFirst();
    for (Pane pane : panes) {
      if (pane.bufferItems().contains(tab)) {
        focus(pane);
        pane.show(tab);
      }
    }
  }

  /** The tabs of a buffer, the focused pane's first. */
  public List<BufferItem> itemsOf(Buffer buffer) {
    var tabs = new ArrayList<BufferItem>();
    for (int i = 0; i < panes.size(); i++) {
      panes.get((focus + i) % panes.size()).itemOf(buffer).ifPresent(tabs::add);
    }
    return tabs;
  }

  private void add(Pane pane) {
    panes.add(pane);
    pane.onChange(this::changed);
  }

  private void changed() {
    arranged.publish(true);
  }
}
