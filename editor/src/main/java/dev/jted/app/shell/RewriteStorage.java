package dev.jted.app.shell;

import dev.jted.file.recovery.RewriteLog;
import dev.jted.file.recovery.RewriteStore;
import dev.jted.file.save.SafeSave;
import java.nio.file.Path;

/** How {@code -i} and {@code --undo} write files, and where the old bytes go meanwhile. */
public record RewriteStorage(SafeSave saver, RewriteStore store, boolean keepsUndo) {
  RewriteLog newLog(Path workingFolder) {
    return new RewriteLog(store, workingFolder, keepsUndo);
  }
}
