package dev.jted.app.shell;

import dev.jted.file.disk.FilePaths;
import dev.jted.git.Repository;
import dev.jted.text.Utf8;
import java.nio.file.Path;
import java.util.List;

/**
 * The lines that name a file in a patch, so that {@code git apply} finds it from the working
 * folder.
 *
 * <p>A plain header has the path from that folder, which {@code patch -p1} reads too. But git
 * guesses that a plain path which starts with the folder's own is meant from the top of the
 * repository. Such a file gets a {@code diff --git} header, whose paths always count from the top.
 */
final class PatchHeader {
  private PatchHeader() {}

  /** A patch cannot change a file through a link, so it names the file itself. */
  static List<String> of(TransformInput input, Path workingFolder) {
    if (!(input instanceof TransformInput.File file)) {
      return plain(input.name());
    }
    Path real = FilePaths.identity(file.path());
    Path base = FilePaths.identity(workingFolder);
    String name =
        FilePaths.slashed(base.getRoot().equals(real.getRoot()) ? base.relativize(real) : real);
    String folder = FilePaths.slashed(Repository.topAbove(base).orElse(base).relativize(base));
    return isMisread(name, folder + "/") ? fromTop(folder + "/" + name) : plain(name);
  }

  private static List<String> plain(String name) {
    return List.of("--- " + quoted("a/" + name), "+++ " + quoted("b/" + name));
  }

  private static List<String> fromTop(String name) {
    String before = quoted("a/" + name);
    String after = quoted("b/" + name);
    return List.of("diff --git " + before + " " + after, "--- " + before, "+++ " + after);
  }

  /**
   * Whether git would strip more than {@code b/}. It guesses for each side, and they must agree.
   */
  private static boolean isMisread(String name, String folder) {
    long before = guessedDepth("a/" + name, folder);
    long after = guessedDepth("b/" + name, folder);
    return after > 1 && (before == 0 || before == after);
  }

  /** How many leading folders git would strip from one side, or 0 if it makes no guess. */
  private static long guessedDepth(String side, String folder) {
    long depth = folder.chars().filter(c -> c == '/').count();
    return side.startsWith(folder) ? depth : side.startsWith(folder, "a/".length()) ? depth + 1 : 0;
  }

  /** As git writes a name: bare if it is plain, and else as a C string of its bytes. */
  private static String quoted(String name) {
    var text = new StringBuilder();
    for (byte octet : Utf8.encode(name)) {
      if (octet < ' ' || octet == 0x7F) {
        text.append("\\%03o".formatted(octet & 0xFF));
      } else {
        text.append(octet == '"' || octet == '\\' ? "\\" : "").append((char) octet);
      }
    }
    return name.contentEquals(text) && !name.contains(" ") ? name : "\"" + text + "\"";
  }
}
