package dev.jted.lsp;

import dev.jted.failure.Refusal;
import dev.jted.lsp.wire.Json;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** One version of a file, as a server has it. Questions are put about this, and answered in it. */
public record ServerCopy(LanguageServer server, Path path, int version, Text text) {
  PositionEncoding encoding() {
    return server.capabilities().encoding();
  }

  Json identifier() {
    return Json.object("uri", FileUris.of(path));
  }

  Json whole() {
    return Json.object("textDocument", identifier());
  }

  Json at(long offset) {
    return whole().with("position", encoding().position(text, offset));
  }

  Json over(Range range) {
    return whole().with("range", encoding().range(text, range));
  }

  <T> CompletableFuture<T> ask(
      Capability capability, Supplier<Json> params, Function<Json, T> reading) {
    if (!server.capabilities().has(capability)) {
      return CompletableFuture.failedFuture(
          new Refusal(server.name() + " cannot " + capability.deed() + "."));
    }
    return server.ask(capability.method, params, reading);
  }
}
