package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.lsp.ScriptedServer;
import dev.jted.lsp.wire.Json;
import dev.jted.system.Environment;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * An editor whose C files have a scripted server, which is always trusted unless a test says
 * otherwise.
 */
abstract class ServedRig {
  @TempDir Path root;
  Rig rig;
  ScriptedServer server = new ScriptedServer("utf-16");

  @BeforeEach
  void makeEditor() throws IOException {
    root = root.toRealPath();
    rig =
        new Rig(
            new Environment(
                Files.createDirectories(root.resolve("work")),
                Map.of("HOME", root.resolve("home").toString(), "PATH", "/usr/bin:/bin")));
  }

  @AfterEach
  void closeAll() throws IOException {
    try {
      rig.close();
    } finally {
      server.close();
    }
  }

  Path file(String name) {
    return root.resolve("work").resolve(name);
  }

  /** The text is UTF-8, but for escaped bytes. */
  Path write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.write(file(name), Utf8.encode(text));
    return Files.setLastModifiedTime(file(name), FileTime.fromMillis(1_000_000));
  }

  String read(String name) throws IOException {
    return Utf8.decode(Files.readAllBytes(file(name)));
  }

  void configure(String... lines) {
    Settings settings =
        Settings.parse(
            Text.of("language-servers = always\nauto-close = false\n" + String.join("\n", lines)));
    assertThat(settings.mistakes()).isEmpty();
    rig.workspace.apply(settings);
  }

  String scripted() throws Exception {
    return "server.c = " + server.program(root, rig.workspace.tasks()::wake);
  }

  /** Opens {@code a.c}, and waits until the server has it. */
  Rig serve(String text, String... settings) throws Exception {
    configure(scripted(), String.join("\n", settings));
    rig.workspace.open(write("a.c", text));
    return rig.until(() -> server.copy(file("a.c")).isPresent());
  }

  Rig untilHeard(String method) {
    return rig.until(() -> !server.heard(method).isEmpty());
  }

  Rig untilShown(String text) {
    return rig.until(() -> rig.screen().contains(text));
  }

  Rig untilNotice(String text) {
    return rig.until(() -> rig.notice().contains(text));
  }

  Rig untilText(String text) {
    return rig.until(() -> rig.text().equals(text));
  }

  Json place(String name, int line, int from, int to) {
    return Json.object(
        "uri", ScriptedServer.uri(file(name)), "range", ScriptedServer.range(line, from, line, to));
  }

  Json edits(String name, int version, Json... edits) {
    return Json.object(
        "textDocument",
        Json.object("uri", ScriptedServer.uri(file(name)), "version", version),
        "edits",
        List.of(edits));
  }

  static Json steps(Json... steps) {
    return Json.object("documentChanges", List.of(steps));
  }
}
