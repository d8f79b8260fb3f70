package dev.jted.app.shell;

import dev.jted.failure.Failures;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.WritingProcess;
import dev.jted.file.recovery.KeptFile;
import dev.jted.file.recovery.KeptRun;
import dev.jted.file.save.DamagedFileException;
import dev.jted.ui.draw.Labels;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What {@code --undo} does. A file that cannot be restored is named and stays in the store, so that
 * another call can try it again.
 */
public final class ShellUndo {
  private final Path workingFolder;
  private final RewriteStorage storage;
  private final Report report;
  private int restored;
  private int skipped;

  public ShellUndo(Path workingFolder, RewriteStorage storage, PrintStream err) {
    this.workingFolder = FilePaths.identity(workingFolder);
    this.storage = storage;
    this.report = new Report(err, false, System::nanoTime);
  }

  /** Returns the exit status. */
  public int run(boolean errIsTerminal) {
    for (KeptRun run : storage.store().runsFrom(workingFolder)) {
      Optional<WritingProcess> writer = run.writer();
      if (writer.isPresent()) {
        report.failure(
            "jted",
            "the last -i run is still at work, as process "
                + writer.get().pid()
                + ". Wait for it or stop it");
        return report.status();
      }
      run.entries().forEach(this::restore);
      run.deleteIfEmpty();
      // Otherwise it was killed before it changed a file, and the run before it is the last.
      if (restored + skipped > 0) {
        if (errIsTerminal) {
          report.say(summary());
        }
        return report.status();
      }
    }
    report.failure(
        "jted",
        "nothing to undo: "
            + (storage.keepsUndo()
                ? "no change by -i from this folder is kept"
                : "keep-undo is off in the settings"));
    return report.status();
  }

  private void restore(Path entry) {
    String name = entry.toString();
    try {
      KeptFile kept = KeptFile.read(entry);
      Path file = kept.file();
      name = (file.startsWith(workingFolder) ? workingFolder.relativize(file) : file).toString();
      restored += kept.restore(storage.saver()) ? 1 : 0;
    } catch (DamagedFileException e) {
      skipped++;
      report.failure(name, e.getMessage() + ". It is kept in " + e.backup());
    } catch (IOException e) {
      skipped++;
      report.failure(name, "skipped: " + Failures.cause(e));
    }
  }

  private String summary() {
    return Labels.count(restored, "file")
        + " restored"
        + (skipped == 0 ? "." : ", " + skipped + " skipped.");
  }
}
