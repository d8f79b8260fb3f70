package dev.jted.workspace;

import dev.jted.file.Contents;
import dev.jted.file.Stamp;
import dev.jted.file.encoding.Encoding;
import dev.jted.task.Latest;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.buffer.Reload;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;

/** Keeps buffers in step with files that other programs change. Unsaved edits are never touched. */
public final class DiskSync {
  /** Files up to this size are read at every check, since times alone can miss a change. */
  private static final long SMALL = 1024 * 1024;

  /**
   * A file that is empty or gone is often being rewritten, so it is read again after this pause.
   */
  private static final long REWRITE_MILLIS = 400;

  private final Workspace workspace;
  private final Executor whenIdle;
  private final Map<Buffer, Latest> checks = new HashMap<>();

  /** The last version of each file that clashed with unsaved edits, so as to say it once. */
  private final Map<Buffer, Stamp> clashes = new WeakHashMap<>();

  /** The names of the clashing files whose warning no key has cleared yet. */
  private final Set<String> unseen = new LinkedHashSet<>();

  /** Starts to follow the workspace. {@code whenIdle} defers reloads while a command runs. */
  public DiskSync(Workspace workspace, Executor whenIdle) {
    this.workspace = workspace;
    this.whenIdle = whenIdle;
    workspace.events().closed.subscribe(checks::remove);
    // Undoing the edits ends a clash, and the file can be followed again.
    workspace
        .events()
        .committed
        .subscribe(
            edit -> {
              if (clashes.containsKey(edit.buffer()) && !edit.buffer().isModified()) {
                workspace.tasks().execute(() -> check(edit.buffer()));
              }
            });
  }

  public void checkAll() {
    workspace.buffers().forEach(this::check);
  }

  private void check(Buffer buffer) {
    if (buffer.path().isPresent() && !buffer.isLoading() && !buffer.isClosed()) {
      Latest check = checks.computeIfAbsent(buffer, _ -> new Latest(workspace.tasks()));
      check.whenFree(() -> whenIdle.execute(() -> read(buffer, check, true)));
    }
  }

  private void read(Buffer buffer, Latest check, boolean isFirstLook) {
    Path path = buffer.path().orElseThrow();
    Stamp stamp = buffer.saved().stamp();
    Stamp seen = clashes.getOrDefault(buffer, stamp);
    boolean isModified = buffer.isModified();
    Text saved = buffer.saved().text();
    Encoding encoding = buffer.format().encoding();
    check.<Optional<Reload>>compute(
        () -> {
          Stamp known = isModified ? seen : stamp;
          boolean isSame =
              known.looksCurrent(path) && (saved.length() > SMALL || known.isCurrent(path));
          return isSame
              ? Optional.empty()
              : Optional.of(Reload.to(Reload.read(path, encoding), saved));
        },
        found -> {
          if (isFirstLook && found.filter(each -> each.contents().text().isEmpty()).isPresent()) {
            check.after(REWRITE_MILLIS, () -> whenIdle.execute(() -> read(buffer, check, false)));
          } else {
            whenIdle.execute(() -> finish(buffer, stamp, found));
          }
        },
        // An unreadable file is the next save's to report; the buffer stays as it is.
        _ -> finish(buffer, stamp, Optional.empty()));
  }

  private void finish(Buffer buffer, Stamp stamp, Optional<Reload> found) {
    if (!buffer.isClosed() && buffer.saved().stamp().equals(stamp)) {
      buffer.checkWritable();
      found.ifPresent(reload -> follow(buffer, reload));
    }
  }

  private void follow(Buffer buffer, Reload reload) {
    if (workspace.notices().current().filter(Notices.Notice::isError).isEmpty()) {
      unseen.clear();
    }
    Contents now = reload.contents();
    if (!now.stamp().exists()) {
      if (buffer.saved().stamp().exists()) {
        buffer.orphan();
        warn(buffer.name() + " was deleted on disk. Save to write it again.");
      }
    } else if (reload.changes().isEmpty()
        && (buffer.isModified() || now.format().equals(buffer.format()))) {
      buffer.saved().restamp(now.stamp());
    } else if (!buffer.isModified()) {
      reload.applyTo(buffer);
      workspace.notices().info("Reloaded " + buffer.name() + ": it changed on disk.");
    } else if (buffer.saved().isUneditedOrphan()) {
      Reload.to(now, buffer.text()).applyTo(buffer);
      workspace.notices().info("Reloaded " + buffer.name() + ": it is back on disk.");
    } else {
      noteClash(buffer, now.stamp());
    }
  }

  private void noteClash(Buffer buffer, Stamp stamp) {
    if (!stamp.equals(clashes.put(buffer, stamp))) {
      unseen.add(buffer.name());
      warn("");
    }
  }

  /** Shows a warning after the clashes that the user has not yet seen, which matter most. */
  private void warn(String other) {
    String clash =
        unseen.isEmpty()
            ? ""
            : String.join(", ", unseen)
                + " changed on disk. Your edits are kept, and saving will ask. ";
    workspace.notices().error((clash + other).strip());
  }
}
