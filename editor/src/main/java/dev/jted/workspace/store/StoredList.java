package dev.jted.workspace.store;

import dev.jted.file.save.SafeSave;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Strings in a private file, newest first. The first line is {@code jted-list 1}; each further line
 * is an entry with backslash, LF and CR escaped. A file of another version is left as it is.
 */
public record StoredList(Path file, int most) {
  private static final String HEADER = "jted-list 1\n";

  /** The entries; none if they cannot be read, since nothing depends on them. */
  public List<String> entries() {
    try {
      return read().orElse(List.of());
    } catch (IOException e) {
      return List.of();
    }
  }

  public void add(String entry) throws IOException {
    add(entry, entry::equals);
  }

  /** Adds an entry in place of those it outdates. Reads first: another editor may have written. */
  void add(String entry, Predicate<String> isOutdated) throws IOException {
    Optional<List<String>> stored = read();
    if (stored.isEmpty()) {
      return;
    }
    var out = new StringBuilder(HEADER);
    Stream.concat(Stream.of(entry), stored.get().stream().filter(isOutdated.negate()))
        .limit(most)
        .forEach(
            kept ->
                out.append(kept.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r"))
                    .append('\n'));
    SafeSave.replace(file, Utf8.encode(out.toString()));
  }

  private Optional<List<String>> read() throws IOException {
    String content = Files.isRegularFile(file) ? Utf8.decode(Files.readAllBytes(file)) : HEADER;
    if (!content.startsWith(HEADER)) {
      return Optional.empty();
    }
    var entries = new ArrayList<String>();
    for (int start = HEADER.length(), end;
        (end = content.indexOf('\n', start)) >= 0;
        start = end + 1) {
      entries.add(unescape(content.substring(start, end)));
    }
    return Optional.of(entries);
  }

  private static String unescape(String line) {
    var out = new StringBuilder();
    int kept = 0;
    for (int at; (at = line.indexOf('\\', kept)) >= 0 && at + 1 < line.length(); kept = at + 2) {
      char escaped = line.charAt(at + 1);
      out.append(line, kept, at).append(escaped == 'n' ? '\n' : escaped == 'r' ? '\r' : escaped);
    }
    return kept == 0 ? line : out.append(line, kept, line.length()).toString();
  }
}
