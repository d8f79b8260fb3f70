package dev.jted.app.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * One file's unified diff, built as its lines go by. A transform says which line became which, so
 * nothing has to be searched for. Lines are bytes as Latin-1, with their line ends.
 */
final class Patch implements Closeable {
  private static final int CONTEXT = 3;
  private static final String BOLD = "1";
  private static final String RED = "31";
  private static final String GREEN = "32";
  private static final String CYAN = "36";

  private final List<String> header;
  private final boolean colour;
  private final Spool hunks = new Spool();

  /** The open hunk, whose header has to wait for its line counts. */
  private final Spool hunk = new Spool();

  /** Added lines wait here, so that a run of changes shows all its removed lines first. */
  private final Spool added = new Spool();

  /** Unchanged lines that are in no hunk yet. */
  private final List<String> unchanged = new ArrayList<>();

  private boolean hunkIsOpen;
  private boolean isEmpty = true;
  private long oldLinesBefore;
  private long newLinesBefore;
  private long oldLines;
  private long newLines;

  Patch(List<String> header, boolean colour) {
    this.header = header;
    this.colour = colour;
  }

  /** The next lines of the old file, and what they became. */
  void add(List<String> before, List<String> after) throws IOException {
    int most = Math.min(before.size(), after.size());
    int head = 0;
    while (head < most && before.get(head).equals(after.get(head))) {
      keep(before.get(head++));
    }
    int oldEnd = before.size();
    int newEnd = after.size();
    while (Math.min(oldEnd, newEnd) > head
        && before.get(oldEnd - 1).equals(after.get(newEnd - 1))) {
      oldEnd--;
      newEnd--;
    }
    if (Math.max(oldEnd, newEnd) > head) {
      change(before.subList(head, oldEnd), after.subList(head, newEnd));
    }
    for (String line : before.subList(oldEnd, before.size())) {
      keep(line);
    }
  }

  void finish(OutputStream out) throws IOException {
    if (hunkIsOpen) {
      closeHunk();
    }
    if (!isEmpty) {
      for (String line : header) {
        out.write(row(BOLD, line + "\n"));
      }
      hunks.drainTo(out);
    }
  }

  private void keep(String line) throws IOException {
    unchanged.add(line);
    if (hunkIsOpen && unchanged.size() > 2 * CONTEXT) {
      closeHunk();
    }
    while (!hunkIsOpen && unchanged.size() > CONTEXT) {
      unchanged.removeFirst();
      oldLinesBefore++;
      newLinesBefore++;
    }
  }

  private void change(List<String> before, List<String> after) throws IOException {
    hunkIsOpen = true;
    isEmpty = false;
    if (!unchanged.isEmpty()) {
      addContext(unchanged.size());
    }
    for (String line : before) {
      hunk.add(row(RED, "-" + line));
    }
    for (String line : after) {
      added.add(row(GREEN, "+" + line));
    }
    oldLines += before.size();
    newLines += after.size();
  }

  private void addContext(int count) throws IOException {
    added.drainTo(hunk.writer());
    for (int i = 0; i < count; i++) {
      hunk.add(row("", " " + unchanged.removeFirst()));
    }
    oldLines += count;
    newLines += count;
  }

  private void closeHunk() throws IOException {
    addContext(Math.min(CONTEXT, unchanged.size()));
    String ranges = "-" + range(oldLinesBefore, oldLines) + " +" + range(newLinesBefore, newLines);
    hunks.add(row(CYAN, "@@ " + ranges + " @@\n"));
    hunk.drainTo(hunks.writer());
    oldLinesBefore += oldLines;
    newLinesBefore += newLines;
    oldLines = 0;
    newLines = 0;
    hunkIsOpen = false;
  }

  private static String range(long linesBefore, long count) {
    return (count == 0 ? linesBefore : linesBefore + 1) + (count == 1 ? "" : "," + count);
  }

  private byte[] row(String style, String line) {
    boolean ended = line.endsWith("\n");
    String text = ended ? line.substring(0, line.length() - 1) : line;
    String styled = colour && !style.isEmpty() ? "\033[" + style + "m" + text + "\033[m" : text;
    return (styled + (ended ? "\n" : "\n\\ No newline at end of file\n")).getBytes(ISO_8859_1);
  }

  @Override
  public void close() throws IOException {
    try (hunks;
        hunk) {
      added.close();
    }
  }
}
