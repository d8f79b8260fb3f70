package dev.jted.lsp;

import dev.jted.failure.Refusal;
import dev.jted.file.disk.FilePaths;
import dev.jted.file.disk.Fingerprint;
import dev.jted.file.save.SafeSave;
import dev.jted.lsp.wire.Json;
import dev.jted.system.Environment;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Java's libraries are in archives, so jdtls hands their sources over. They are kept as read-only
 * files.
 */
public final class LibrarySources {
  private static final Pattern CLASS = Pattern.compile("jdt://[^?]*/(\\w+)[^/?]*(\\?.*)?");

  private LibrarySources() {}

  /** No server should be given the files in here, which belong to no project. */
  public static Path folder(Environment environment) {
    return environment.folders().cache().resolve("sources");
  }

  /** Fails with a {@link Refusal} for any other kind of URI. */
  static CompletableFuture<Path> fetch(LanguageServer server, Json uri, Path folder) {
    Matcher parts = CLASS.matcher(uri.text());
    if (!parts.matches()) {
      return CompletableFuture.failedFuture(
          new Refusal("That is in a library for which " + server.name() + " has no file."));
    }
    return server.ask(
        "java/classFileContents",
        () -> Json.object("uri", uri),
        source -> {
          Text text = Text.of(source.text());
          Path file =
              folder.resolve(
                  Long.toHexString(Fingerprint.of(text).hash()), parts.group(1) + ".java");
          try {
            if (!Files.exists(file)) {
              SafeSave.replace(file, Utf8.encode(source.text()));
              file.toFile().setReadOnly();
            }
            return FilePaths.identity(file);
          } catch (IOException e) {
            throw Refusal.cannot("keep the library's source", e);
          }
        });
  }
}
