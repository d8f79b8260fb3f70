package dev.jted.app.shell;

import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Decoded;
import dev.jted.file.save.DamagedFileException;
import dev.jted.file.save.SafeSave;
import dev.jted.scripting.ScriptException;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Saves each result over its file, once it is whole and known to differ. */
record Rewriting(SafeSave saver) implements Destination {
  @Override
  public void receive(TransformInput input, TransformPass pass)
      throws IOException, ScriptException {
    Path file = ((TransformInput.File) input).path();
    Map<String, Object> whenRead = metadata(file);
    try (var result = new Spool()) {
      boolean changed;
      try (Decoded text = input.open();
          OutputStream encoder = Codec.encoder(result.writer(), text.format())) {
        changed = pass.run(text, (_, after) -> encoder.write(Utf8.encode(after)));
      }
      if (changed) {
        save(file, result, whenRead);
      }
    }
  }

  private void save(Path file, Spool result, Map<String, Object> whenRead) throws IOException {
    try {
      saver.write(
          file,
          out -> {
            result.drainTo(out);
            if (!metadata(file).equals(whenRead)) {
              throw new IOException("another program changed it meanwhile. Run this again");
            }
          });
    } catch (DamagedFileException e) {
      throw new IOException(e.getMessage() + ". It is kept in " + e.backup(), e);
    }
  }

  private static Map<String, Object> metadata(Path file) throws IOException {
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    return Files.readAttributes(
        file, (unix ? "unix:ctime," : "basic:") + "size,lastModifiedTime,fileKey");
  }
}
