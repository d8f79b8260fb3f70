package dev.jted.lsp;

import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.PathText;
import dev.jted.lsp.wire.Json;
import dev.jted.text.Utf8;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Paths as URIs. Servers spell those in their own ways, so only decoded paths are compared. */
final class FileUris {
  private static final Pattern LOCAL =
      Pattern.compile("(?is)file:(?://(?:localhost)?)?(?:/(?=[a-z]:))?(/(?!/).*|[a-z]:.*)");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private FileUris() {}

  static String of(Path path) {
    return path.toUri().toASCIIString().replaceFirst("(?<!/)/$", "");
  }

  /** The path without links; empty for what is not a file of this machine. */
  static Optional<Path> pathOf(Json uri) {
    return namedBy(uri).map(FilePaths::identity);
  }

  /** The path with whatever links the server went through. */
  static Optional<Path> namedBy(Json uri) {
    String decoded =
        ESCAPES
            .matcher(uri.text())
            .replaceAll(
                run ->
                    Matcher.quoteReplacement(
                        Utf8.decode(HexFormat.of().parseHex(run.group().replace("%", "")))));
    Matcher local = LOCAL.matcher(decoded);
    return local.matches() ? PathText.absolute(local.group(1)) : Optional.empty();
  }
}
