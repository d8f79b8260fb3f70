package dev.jted.workspace;

/** A buffer in a pane, with that pane's cursor and scroll position for it. */
public record Tab(Buffer buffer, View view) {
  static Tab of(Buffer buffer) {
    return new Tab(buffer, new View(buffer.document()));
  }

  Tab split() {
    return new Tab(buffer, view.split());
  }
}
