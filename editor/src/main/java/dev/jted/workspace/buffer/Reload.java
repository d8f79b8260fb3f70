package dev.jted.workspace.buffer;

import dev.jted.diff.Diff;
import dev.jted.file.Contents;
import dev.jted.file.TextFiles;
import dev.jted.file.encoding.Encoding;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Path;

/** A reload of a buffer: the file's current contents, and the changes that lead to them. */
public record Reload(Text from, Contents contents, ChangeSet changes) {
  /**
   * Reads a file again. A legacy encoding, which was a guess or the user's choice, is kept if it
   * fits.
   */
  public static Contents read(Path path, Encoding before) throws IOException {
    Contents contents = TextFiles.read(path);
    if (isUnicode(before)
        || (isUnicode(contents.format().encoding())
            && contents.text().utf16Length() < contents.text().length())) {
      return contents;
    }
    try {
      return TextFiles.read(path, before);
    } catch (IOException doesNotFit) {
      return contents;
    }
  }

  public static Reload to(Contents contents, Text from) {
    return new Reload(from, contents, Diff.changes(from, contents.text()));
  }

  /** Makes the buffer, which must still hold {@link #from}, equal to the file, as an undo step. */
  public void applyTo(Buffer buffer) {
    buffer.reload(contents, changes);
  }

  private static boolean isUnicode(Encoding encoding) {
    return encoding.charset().name().startsWith("UTF-");
  }
}
