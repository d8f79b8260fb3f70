package dev.jted.app.shell;

import dev.jted.file.Stamp;
import dev.jted.file.disk.ByteSource;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Decoded;
import dev.jted.file.recovery.RewriteLog;
import dev.jted.file.save.DamagedFileException;
import dev.jted.file.save.SafeSave;
import dev.jted.scripting.ScriptException;
import dev.jted.text.Utf8;
import dev.jted.ui.draw.Labels;
import dev.jted.workspace.rewrite.Tally;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Saves each result over its file, once it is whole, known to differ, and can be taken back. */
final class Rewriting implements Destination {
  private final SafeSave saver;
  private final RewriteLog log;
  private final Report report;
  private int files;
  private int filesKept;
  private Tally lines = Tally.NONE;

  Rewriting(SafeSave saver, RewriteLog log, Report report) {
    this.saver = saver;
    this.log = log;
    this.report = report;
  }

  @Override
  public void receive(TransformInput input, TransformPass pass)
      throws IOException, ScriptException {
    Path file = ((TransformInput.File) input).path();
    List<Object> whenRead = Stamp.metadataOf(file);
    try (var result = new Spool()) {
      boolean changed;
      try (Decoded text = pass.open();
          OutputStream encoder = Codec.encoder(result.writer(), pass.target(text))) {
        changed = pass.run(text, (_, after) -> encoder.write(Utf8.encode(after)));
      }
      if (changed || (pass.converts() && !Fingerprint.of(file).equals(result.fingerprint()))) {
        note(input.name(), pass, save(file, result, whenRead));
      }
    }
  }

  @Override
  public Optional<String> summary() {
    if (files == 0) {
      return Optional.of("No file changed.");
    }
    String undo =
        filesKept == 0
            ? ""
            : filesKept == files
                ? " jted --undo takes it back."
                : " jted --undo restores " + Labels.count(filesKept, "file") + ".";
    return Optional.of(Labels.count(files, "file") + " changed. Lines: " + lines + "." + undo);
  }

  /** Returns why the file could not be kept, if it was to be. */
  private Optional<String> save(Path file, Spool result, List<Object> whenRead) throws IOException {
    ByteSource content =
        out -> {
          result.drainTo(out);
          if (!Stamp.metadataOf(file).equals(whenRead)) {
            throw new IOException("another program changed it meanwhile. Run this again");
          }
        };
    try {
      return log.rewrite(file, result.fingerprint(), () -> saver.write(file, content));
    } catch (DamagedFileException e) {
      throw new IOException(e.getMessage() + ". It is kept in " + e.backup(), e);
    }
  }

  private void note(String name, TransformPass pass, Optional<String> notKept) {
    boolean isKept = log.keeps() && notKept.isEmpty();
    files++;
    filesKept += isKept ? 1 : 0;
    lines = lines.plus(pass.counter().tally());
    notKept.ifPresent(cause -> report.warning(name, "this cannot be undone: " + cause));
    if (pass.counter().isEmptiedByUndefined()) {
      report.warning(
          name,
          "emptied, because the script returned nothing. "
              + (isKept
                  ? "jted --undo restores it"
                  : "No copy was kept" + (log.keeps() ? "" : ", as keep-undo is off")));
    }
  }
}
