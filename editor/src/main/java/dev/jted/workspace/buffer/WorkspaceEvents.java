package dev.jted.workspace.buffer;

import dev.jted.task.Event;
import dev.jted.workspace.document.Commit;
import dev.jted.workspace.settings.Settings;

/**
 * The events of a workspace. A listener may be called in the middle of a command, so it must not
 * change a buffer at once, and should defer whatever would delay the echo of a key.
 */
public final class WorkspaceEvents {
  /** An edit to a buffer. */
  public record BufferCommit(Buffer buffer, Commit commit) {}

  /** A file has been opened, and all of it is loaded. */
  public final Event<Buffer> opened = new Event<>();

  public final Event<BufferCommit> committed = new Event<>();
  public final Event<Buffer> saved = new Event<>();

  /** A buffer has been reloaded from its file. */
  public final Event<Buffer> reloaded = new Event<>();

  /** A buffer has another file or another language. */
  public final Event<Buffer> renamed = new Event<>();

  public final Event<Buffer> closed = new Event<>();

  /** The focus has moved, or the layout or a pane's tabs have changed. The value means nothing. */
  public final Event<Boolean> arranged = new Event<>();

  public final Event<Settings> settingsChanged = new Event<>();
}
