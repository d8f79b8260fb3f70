package dev.jted.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/** The end of what a server has said about itself, over all its restarts. For any thread. */
public final class ServerLog {
  private static final int KEPT = 256 << 10;
  private static final int BLOCK = 8 << 10;
  private static final int LONGEST_QUOTE = 200;

  private final StringBuilder text = new StringBuilder();

  public void add(String line) {
    append(line + "\n");
  }

  public synchronized String text() {
    return text.toString();
  }

  /** Takes in a stream until it ends, and returns its last line. */
  String follow(InputStream errors) {
    var block = new char[BLOCK];
    String last = "";
    try (var in = new InputStreamReader(errors, StandardCharsets.UTF_8)) {
      for (int count; (count = in.read(block)) >= 0; ) {
        String said = new String(block, 0, count);
        append(said);
        last = (last + said).substring(Math.max(0, last.length() + count - LONGEST_QUOTE));
        // A flood is slowed to the pace of reading, and so cannot take a core from the editor.
        Thread.sleep(1);
      }
    } catch (IOException | InterruptedException e) {
      // The process is gone.
    }
    return last.strip().lines().reduce("", (_, next) -> next);
  }

  private synchronized void append(String more) {
    text.append(more);
    if (text.length() > 2 * KEPT) {
      text.delete(0, text.length() - KEPT);
    }
  }
}
