package dev.jted.app;

import static dev.jted.lsp.ScriptedServer.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.lsp.wire.Json;
import dev.jted.terminal.input.Key;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Starting servers, keeping them in step, and outliving those that misbehave. */
class ServerLifeTest extends ServedRig {
  private static final String GREETING =
      "m='{\"id\":1,\"result\":{\"capabilities\":{\"definitionProvider\":true}}}'; printf 'Content-Length: %s\\r\\n\\r\\n%s' ${#m} \"$m\"; ";

  /** Opens a file whose server is a shell script. That notes its process's id at each start. */
  private void serveBy(String script) throws IOException {
    Path program =
        Files.writeString(root.resolve("faulty"), "#!/bin/sh\necho $$ >>../pids\n" + script);
    assertThat(program.toFile().setExecutable(true)).isTrue();
    configure("server.c = " + program);
    rig.workspace.open(write("a.c", "a;\n"));
  }

  private int starts() throws IOException {
    return Files.readAllLines(root.resolve("pids")).size();
  }

  private List<ProcessHandle> started() throws IOException {
    while (root.resolve("pids").toFile().length() == 0) {
      rig.press("Escape");
    }
    return Files.readAllLines(root.resolve("pids")).stream()
        .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
        .toList();
  }

  @Test
  void nothingRunsUntilTheProjectIsTrustedAndTheAnswerLasts() throws Exception {
    String program = scripted();
    configure(program, "language-servers = ask");
    rig.workspace.open(write("a.c", "a;"));
    untilNotice("scripted can check this code").type("x").press("Ctrl+Space").type("yt");
    assertThat(rig.screen()).contains("xa;", "Do you trust");
    assertThat(server.heard("initialize")).isEmpty();
    rig.press("Ctrl+T");
    untilHeard("textDocument/didOpen").run("server.distrust");
    untilHeard("exit").press("F12");
    assertThat(rig.notice()).contains("You have not trusted");

    rig.close();
    makeEditor();
    configure(program, "language-servers = ask");
    rig.workspace.open(file("a.c"));
    assertThat(rig.press("F8").notice()).contains("You have not trusted");
  }

  @Test
  void aFileFromElsewhereDoesNotShareTheProjectsTrust() throws Exception {
    configure(scripted(), "language-servers = ask");
    rig.workspace.open(write("a.c", "a;"));
    rig.run("server.trust");
    untilHeard("textDocument/didOpen").workspace.open(write("../downloads/b.c", "b;"));
    assertThat(rig.press("F12").screen()).contains("Do you trust", "downloads?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.go | server = auto\\nserver.go = no-such -x=1 | Cannot find no-such
      a.c  | server.c = ./a.c          | needs a program on the PATH, or a full path
      a.c  | server.c = none           | The server for C is off
      a.c  | language-servers = never  | Language servers are off
      a.rb | server = auto             | No language server for Ruby. Set server.ruby
      """)
  void theKeysSayWhyThereIsNoServer(String name, String settings, String notice)
      throws IOException {
    configure(settings.replace("\\n", "\n"));
    assertThat(write(name, "a").toFile().setExecutable(true)).isTrue();
    rig.workspace.open(file(name));
    assertThat(rig.press("F12").notice()).contains(notice);
  }

  @Test
  void theKeysSayWhatToInstall() throws IOException {
    try (var bare = new Rig(root)) {
      bare.workspace.open(write("a.py", "a"));
      assertThat(bare.press("F12").notice())
          .contains("Install pyright (npm install -g pyright) or pylsp");
    }
  }

  @Test
  void aLargeFileIsNotSent() throws Exception {
    serve("a;\n".repeat((2 << 20) / 3)).type("xyz");
    untilHeard("textDocument/didClose").press("F12");
    assertThat(rig.notice()).isEqualTo("Files over 2 MB are not sent to a language server.");
  }

  @Test
  void optionsAreSentAndEveryQuestionIsAnswered() throws Exception {
    serve("a;", "server-options.c = {\"a\": {\"b\": \"x=y\"}}");
    server.ask(
        "1st",
        "workspace/configuration",
        json("{'items': [{'section': 'a.b'}, {'section': 'css'}]}"));
    server.ask("2nd", "window/workDoneProgress/create", json("{'token': 1}"));
    server.ask("3rd", "no/such", Json.EMPTY);
    server.tell(
        "$/progress",
        json("{'token': 1, 'value': {'kind': 'begin', 'title': 'Indexing', 'percentage': 40}}"));
    untilShown("scripted: Indexing 40%").until(() -> server.replyTo("3rd").isPresent());
    assertThat(server.heard("initialize").getFirst().get("initializationOptions", "a", "b").text())
        .isEqualTo("x=y");
    assertThat(server.replyTo("1st").orElseThrow().get("result")).hasToString("[\"x=y\",{}]");
    assertThat(server.replyTo("2nd").orElseThrow().names()).contains("result");
    assertThat(server.replyTo("3rd").orElseThrow().get("error", "code").number(0))
        .isEqualTo(-32601);
    assertThat(rig.run("server.log").text()).contains("Starting", "started");
  }

  @Test
  void optionsThatAreNotJsonAreNamed() throws Exception {
    configure(scripted(), "server-options.c = {oops");
    rig.workspace.open(write("a.c", ""));
    untilNotice("Cannot start scripted: its server-options in the settings are not a JSON object.");
  }

  @Test
  void theCopyFollowsCursorsUndoRedoReloadAndSaveAs() throws Exception {
    serve("😀a\r\nb\r\n");
    rig.workspace.view().select(Selection.of(List.of(Range.at(4), Range.at(8)), 0));
    for (String key : List.of("é", "Enter", "Ctrl+Z", "Ctrl+Z", "Ctrl+Y", "Ctrl+S")) {
      rig.press(key).hurryUntil(() -> server.copy(file("a.c")).equals(Optional.of(rig.text())));
    }
    untilHeard("textDocument/didSave");
    write("a.c", "other\n");
    rig.editor.diskWatch().check();
    rig.until(() -> server.copy(file("a.c")).equals(Optional.of("other\n")));
    rig.run("file.save-as")
        .press("Ctrl+U")
        .type("b.c")
        .press("Enter")
        .until(() -> server.copy(file("b.c")).isPresent());
    rig.run("browser.reveal")
        .press("F2", "Ctrl+U")
        .type("c.c")
        .press("Enter")
        .until(() -> server.copy(file("c.c")).isPresent());
    assertThat(server.heard("textDocument/didClose")).hasSize(2);
  }

  @Test
  void changesToClosedFilesAreReported() throws Exception {
    serve("a;");
    server.ask(
        "watch",
        "client/registerCapability",
        json(
            "{'registrations': [{'id': 'w', 'method': 'workspace/didChangeWatchedFiles', 'registerOptions': {'watchers': [{'globPattern': '**/*.{c,h}'}]}}]}"));
    // Any of them may be too early, and count as having always been there.
    for (int i = 0; server.heard("workspace/didChangeWatchedFiles").isEmpty(); i++) {
      write("deep/er/" + i + ".txt", "");
      write("deep/er/" + i + ".h", "");
      int sent = server.heard("textDocument/didChange").size();
      rig.type(" ").hurryUntil(() -> server.heard("textDocument/didChange").size() > sent);
    }
    assertThat(server.heard("workspace/didChangeWatchedFiles").getFirst().toString())
        .contains(".h\",\"type\":1")
        .doesNotContain(".txt");
  }

  @Test
  void nonsenseCostsANoticeAndTheServerGoesOn() throws Exception {
    server.on("textDocument/hover", Json.object("contents", "still here"));
    serve("a;");
    server.sendRaw(
        "a stray print\nContent-Length: 5\r\n\r\n{nope"
            + "Content-Length: 9000\r\n\r\n"
            + "[".repeat(9000));
    untilNotice("not JSON").press("Alt+H");
    untilShown("still here");
  }

  @Test
  void aServerThatCrashesAtEveryStartIsTriedEverLaterAndThenGivenUp() throws Exception {
    rig.clock.stop();
    serveBy("echo 'error: not installed' >&2; exit 7");
    untilNotice("faulty ended with status 7 (error: not installed). It will be restarted.");
    for (long delay : List.of(1000, 2000, 4000)) {
      assertThat(rig.pass(delay - 1).screen()).contains("faulty: stopped");
      int before = starts();
      rig.pass(1);
      untilShown("faulty: stopped");
      assertThat(starts()).isEqualTo(before + 1);
    }
    assertThat(rig.notice()).contains("The palette can show its log");
    assertThat(rig.pass(3_600_000).screen()).contains("faulty: stopped");
    assertThat(starts()).isEqualTo(4);
    rig.run("server.restart");
    untilNotice("It will be restarted.");
  }

  @Test
  void aServerThatNeverReadsIsGivenUp() throws Exception {
    serveBy("head -c1 >/dev/null; " + GREETING + "exec sleep 999");
    rig.workspace.view().type("x".repeat(200_000) + "\n");
    rig.until(() -> rig.screen().contains("faulty: starting"))
        .until(() -> !rig.screen().contains("faulty"));
    for (int i = 0; i < 600; i++) {
      rig.editor.accept(Key.parse("F12"));
    }
    untilNotice("faulty does not read its input");
  }

  @Test
  void aFloodOfErrorsKeepsOnlyItsEnd() throws Exception {
    serveBy("yes flood | head -n 300000 >&2; echo last >&2; exit 1");
    untilNotice("(last)").run("server.log");
    assertThat(rig.text()).contains("flood\nlast\n").hasSizeLessThan(600_000);
  }

  @Test
  void aFloodOfMessagesHoldsUpNoKey() throws Exception {
    String message =
        "{\"method\":\"window/showMessage\",\"params\":{\"type\":1,\"message\":\"again\"}}";
    serveBy(
        "head -c1 >/dev/null; "
            + GREETING
            + "yes 'Content-Length: "
            + (message.length() + 1)
            + "\n\n"
            + message
            + "'");
    untilNotice("faulty: again").type("typed").press("Ctrl+S");
    assertThat(read("a.c")).isEqualTo("typeda;\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "head -c1 >/dev/null; " + GREETING})
  void aServerThatIsMuteAndIgnoresExitAndTermHoldsUpNothingAndEnds(String start) throws Exception {
    serveBy("trap '' TERM; " + start + "while :; do sleep 1; done");
    List<ProcessHandle> processes = started();
    rig.press("F12", "Ctrl+Space", "Escape").type("x").press("Ctrl+S");
    assertThat(read("a.c")).contains("x");
    rig.wiring.close();
    assertThat(processes)
        .hasSize(1)
        .allSatisfy(process -> assertThat(process.onExit()).succeedsWithin(Duration.ofMinutes(1)));
  }

  @Test
  void aQuestionDuringTheShutdownIsAnswered() throws Exception {
    server.answering(
        "shutdown",
        _ -> {
          server.ask("last", "workspace/configuration", json("{'items': []}"));
          return Json.NULL;
        });
    serve("a;").run("server.distrust");
    untilHeard("exit");
    assertThat(server.replyTo("last")).isPresent();
  }

  @Test
  void aServerLeadsToAFileOfARefusedProjectButIsNotGivenIt() throws Exception {
    server.on("textDocument/definition", place("../theirs/b.c", 0, 0, 1));
    configure(scripted(), "language-servers = ask");
    rig.workspace.open(write("../theirs/b.c", "b;"));
    rig.run("server.distrust").press("Ctrl+W").workspace.open(write("a.c", "a;"));
    rig.run("server.trust").press("F12");
    untilText("b;").press("F12");
    assertThat(rig.notice()).contains("You have not trusted");
  }

  @Test
  void serversWhoseFilesAreClosedDoNotPileUp() throws Exception {
    serveBy("exec sleep 999");
    ProcessHandle first = started().getFirst();
    rig.press("Ctrl+W");
    for (String folder : List.of("one", "two")) {
      rig.workspace.open(write("../" + folder + "/a.c", ""));
      untilShown("faulty: starting").press("Ctrl+W");
    }
    assertThat(first.onExit()).succeedsWithin(Duration.ofMinutes(1));
  }
}
