package dev.jted.workspace.pane;

import dev.jted.workspace.buffer.Buffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A pane: a row of tabs, of which one is shown. At least one tab is a buffer's, and no buffer has
 * two.
 */
public final class Pane {
  private final List<TabItem> items = new ArrayList<>();
  private int shown;
  private BufferItem lastBuffer;
  private Runnable onChange = () -> {};

  /** Makes a pane without loading any file, which is for the caller to start. */
  public Pane(List<BufferItem> first, int shown) {
    lastBuffer = first.getFirst();
    first.forEach(this::adopt);
    this.shown = Math.min(shown, items.size() - 1);
    lastBuffer = (BufferItem) items.get(this.shown);
  }

  void onChange(Runnable listener) {
    onChange = listener;
  }

  public List<TabItem> items() {
    return Collections.unmodifiableList(items);
  }

  public TabItem item() {
    return items.get(shown);
  }

  public List<BufferItem> bufferItems() {
    return items.stream().filter(BufferItem.class::isInstance).map(BufferItem.class::cast).toList();
  }

  /** The shown item if it is a buffer's, or else the last such that was shown. */
  public BufferItem bufferItem() {
    return lastBuffer;
  }

  public void show(TabItem item) {
    turnTo(items.indexOf(item));
  }

  /** Shows the tab so many to the right, going round. */
  public void cycle(int step) {
    turnTo(Math.floorMod(shown + step, items.size()));
  }

  public Optional<BufferItem> itemOf(Buffer buffer) {
    for (TabItem item : items) {
      if (item instanceof BufferItem own && own.buffer().equals(buffer)) {
        return Optional.of(own);
      }
    }
    return Optional.empty();
  }

  /** Adds a tab at the end, unless it is for a buffer that has one here. */
  public void adopt(TabItem item) {
    if (item instanceof BufferItem other && itemOf(other.buffer()).isPresent()) {
      item.closed();
    } else {
      items.add(item);
      onChange.run();
    }
  }

  /** Removes a tab. Another must be left that is a buffer's. */
  public void remove(TabItem item) {
    int index = items.indexOf(item);
    items.remove(index).closed();
    lastBuffer = item.equals(lastBuffer) ? bufferItems().getLast() : lastBuffer;
    turnTo(Math.max(0, index <= shown ? shown - 1 : shown));
    onChange.run();
  }

  private void turnTo(int index) {
    boolean isOther = index != shown;
    shown = index;
    lastBuffer = item() instanceof BufferItem own ? own : lastBuffer;
    if (isOther) {
      onChange.run();
    }
    item().shown();
  }
}
