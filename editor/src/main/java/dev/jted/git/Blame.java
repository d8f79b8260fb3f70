package dev.jted.git;

import dev.jted.failure.Refusal;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.encoding.Codec;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.LineEnd;
import dev.jted.system.Environment;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Optional;

/** The commit that last changed a line. Its words are free of control codes. */
public record Blame(String hash, String author, Instant time, String subject) {
  private static final int SHORT_HASH = 7;

  /** The last second of the year 9999. A commit can claim any time. */
  private static final long LATEST = 253_402_300_799L;

  /**
   * Asks git about a line, from 0, of a text that need not be saved. Empty if no commit has it.
   *
   * @throws Refusal with the reason, if git cannot tell
   */
  public static Optional<Blame> of(
      Path path, Text text, Format format, int line, Environment environment) throws IOException {
    Path file = FilePaths.identity(path);
    Path root = Repository.holding(file).root();
    String name = FilePaths.slashed(root.relativize(file));
    GitProgram git = new GitProgram(root, environment).withoutFilters();
    boolean isRecoded = new IndexQuery(git, name).requireUnfiltered().isSet();
    if (format.lineEnd() == LineEnd.CR || (format.encoding().isWide() && !isRecoded)) {
      throw new Refusal("Git sees no lines in a file with CR line ends or in UTF-16.");
    }
    if (text.isEmpty()
        || git.output("rev-list", "-1", "--ignore-missing", "HEAD", "--").length == 0) {
      return Optional.empty();
    }
    String lines = "-L" + (line + 1) + ",+1";
    return parse(
        Utf8.decode(
            git.output(
                asSaved(text, format),
                "blame",
                "--porcelain",
                "--no-textconv",
                "--encoding=UTF-8",
                "--contents=-",
                lines,
                "--",
                name)));
  }

  private static Text asSaved(Text text, Format format) throws IOException {
    var bytes = new ByteArrayOutputStream();
    Codec.write(text, format, bytes);
    return Text.of(bytes.toByteArray());
  }

  private static Optional<Blame> parse(String porcelain) {
    if (porcelain.matches("(?s)0+ .*")) {
      return Optional.empty();
    }
    var fields = new HashMap<String, String>();
    for (String line : porcelain.split("\n", -1)) {
      String[] parts = line.split(" ", 2);
      fields.putIfAbsent(parts[0], parts.length == 1 ? "" : parts[1].replaceAll("\\p{Cc}", " "));
    }
    String seconds = fields.getOrDefault("author-time", "");
    return Optional.of(
        new Blame(
            porcelain.substring(0, SHORT_HASH),
            fields.getOrDefault("author", ""),
            Instant.ofEpochSecond(
                seconds.matches("\\d{1,18}") ? Math.min(LATEST, Long.parseLong(seconds)) : 0),
            fields.getOrDefault("summary", "")));
  }
}
