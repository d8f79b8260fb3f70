package dev.jted.workspace.pane;

import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;

/** A buffer in a pane, with that pane's cursor and scroll position for it. */
public final class Tab {
  private final Buffer buffer;
  private final View view;

  private Tab(Buffer buffer, View view) {
    this.buffer = buffer;
    this.view = view;
  }

  public static Tab of(Buffer buffer) {
    return new Tab(buffer, new View(buffer.document()));
  }

  public Buffer buffer() {
    return buffer;
  }

  public View view() {
    return view;
  }

  public Tab split() {
    return new Tab(buffer, view.split());
  }
}
