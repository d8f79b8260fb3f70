package dev.jted.workspace.pane;

import dev.jted.text.Position;
import dev.jted.text.Selection;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import dev.jted.workspace.document.ViewPlace;
import java.util.Optional;
import java.util.function.Supplier;

/** A buffer's tab in a pane, with that pane's view of it. */
public final class BufferItem implements TabItem {
  private final Buffer buffer;
  private final View view;

  /** Where the view is to go once the buffer has all its text. */
  private Optional<ViewPlace> due = Optional.empty();

  private BufferItem(Buffer buffer, View view) {
    this.buffer = buffer;
    this.view = view;
  }

  public static BufferItem of(Buffer buffer) {
    return new BufferItem(buffer, new View(buffer.document()));
  }

  public Buffer buffer() {
    return buffer;
  }

  public View view() {
    return view;
  }

  @Override
  public String title() {
    return buffer.shortName();
  }

  @Override
  public boolean isModified() {
    return buffer.isModified();
  }

  /** Has the file read, if that was put off. */
  @Override
  public void shown() {
    buffer.load().start();
  }

  @Override
  public void closed() {
    view.close();
  }

  /** Where the view is, or is waiting to go. */
  public ViewPlace place() {
    return due.filter(_ -> isAtStart()).orElseGet(view::place);
  }

  public void returnTo(ViewPlace place) {
    if (buffer.isLoading()) {
      due = Optional.of(place);
    } else {
      view.returnTo(place);
    }
  }

  /**
   * Restores the cursor once the buffer has loaded, unless the user has moved it. The view goes to
   * the position that it was waiting for, or else to the one given.
   */
  public void restorePosition(Supplier<Optional<Position>> otherwise) {
    if (isAtStart()) {
      due.ifPresentOrElse(
          view::returnTo,
          () -> otherwise.get().ifPresent(place -> view.jump(Selection.at(place.in(view.text())))));
    }
    due = Optional.empty();
  }

  public BufferItem split() {
    var other = new BufferItem(buffer, view.split());
    other.due = due;
    return other;
  }

  private boolean isAtStart() {
    return view.selection().equals(Selection.START);
  }
}
