package dev.jted.app;

import static dev.jted.lsp.ScriptedServer.edit;
import static dev.jted.lsp.ScriptedServer.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.lsp.ScriptedServer;
import dev.jted.lsp.wire.Json;
import dev.jted.text.Range;
import dev.jted.text.Text;
import dev.jted.workspace.locations.ListedFile;
import dev.jted.workspace.locations.Location;
import dev.jted.workspace.locations.LocationList;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Renames and code actions, against a server that may be slow or wrong. */
class ServerEditsTest extends ServedRig {
  private static final String RENAME = "textDocument/rename";

  private Rig rename() {
    return rig.press("F2").type("b").press("Enter");
  }

  private Json moving(String from, String to) {
    return Json.object(
        "kind",
        "rename",
        "oldUri",
        ScriptedServer.uri(file(from)),
        "newUri",
        ScriptedServer.uri(file(to)));
  }

  @ParameterizedTest
  @CsvSource({"utf-8, 9", "utf-16, 5", "utf-32, 4"})
  void anEditAfterAnEmojiAndAnInvalidByteLandsInEachEncoding(String encoding, int column)
      throws Exception {
    server =
        new ScriptedServer(encoding)
            .on(
                RENAME,
                steps(edits("a.c", 0, edit(1, column, 1, column + 1, "b"), edit(0, 0, 0, 1, "b"))));
    serve("a\r\n😀 \uDCFF a;\r\n");
    rename();
    untilText("b\r\n😀 \uDCFF b;\r\n").press("Ctrl+Z");
    assertThat(rig.text()).isEqualTo("a\r\n😀 \uDCFF a;\r\n");
  }

  @Test
  void typingWhileARenameIsPendingIsNotHeldUpAndVoidsIt() throws Exception {
    CompletableFuture<Json> answer = server.holding(RENAME);
    serve("a;\n");
    rename();
    untilHeard(RENAME).type("x");
    assertThat(rig.text()).isEqualTo("xa;\n");
    answer.complete(steps(edits("a.c", 0, edit(0, 0, 0, 1, "b"))));
    untilNotice("a.c was edited while scripted worked");
    assertThat(rig.text()).isEqualTo("xa;\n");
  }

  @Test
  void anEditForAnotherVersionIsRefused() throws Exception {
    server.on(RENAME, steps(edits("a.c", 1, edit(0, 0, 0, 1, "b"))));
    serve("a;\n").type("x");
    rename();
    untilNotice("another version of a.c");
    assertThat(rig.text()).isEqualTo("xa;\n");
  }

  @Test
  void oneFaultyFileStopsThemAll() throws Exception {
    write("b.c", "aaa");
    server.on(
        RENAME,
        steps(
            edits("a.c", 0, edit(0, 0, 0, 1, "b")),
            edits("b.c", 0, edit(0, 0, 0, 2, ""), edit(0, 1, 0, 3, ""))));
    serve("a;");
    rename();
    untilNotice("overlap");
    assertThat(rig.text() + read("b.c")).isEqualTo("a;aaa");
  }

  @Test
  void aRenameOfFilesIsReviewedAndUndoneWhole() throws Exception {
    write("old/x.h", "a\r\n");
    Json made = Json.object("kind", "create", "uri", ScriptedServer.uri(file("n.c")));
    server.on(
        RENAME,
        steps(
            edits("a.c", 0, edit(0, 0, 0, 1, "b")),
            moving("a.c", "b.c"),
            moving("old", "new"),
            edits("new/x.h", 0, edit(0, 0, 0, 1, "b\nb")),
            made,
            edits("n.c", 0, edit(0, 0, 0, 0, "n"))));
    serve("a;\n");
    LocationList list = rig.workspace.newLocations("The as", LocationList.FoundIn.BUFFERS);
    for (String name : List.of("a.c", "old/x.h")) {
      list.add(file(name), List.of(Location.quoting(Text.of(read(name)), new Range(0, 1))));
    }
    rename();
    untilShown("a.c → b.c");
    assertThat(rig.screen()).contains("old/x.h → new/x.h", "n.c (new)");
    rig.press("Enter").until(() -> server.copy(file("b.c")).isPresent());
    assertThat(server.copy(file("a.c"))).isEmpty();
    assertThat(List.of(read("b.c"), read("new/x.h"), read("n.c")))
        .containsExactly("b;\n", "b\r\nb\r\n", "n");
    assertThat(file("").toFile().list()).containsOnly("b.c", "new", "n.c");
    assertThat(list.files()).map(ListedFile::name).containsExactly("b.c", "new/x.h");

    rig.workspace.open(file("n.c"));
    rig.press("Alt+U");
    assertThat(file("").toFile().list()).containsOnly("a.c", "old");
    assertThat(list.files()).map(ListedFile::name).containsExactly("a.c", "old/x.h");
    assertThat(List.of(read("a.c"), read("old/x.h"), rig.workspace.buffer().name()))
        .containsExactly("a;\n", "a\r\n", "a.c");
  }

  @Test
  void noFileIsOverwritten() throws Exception {
    write("b.c", "mine");
    server.on(RENAME, steps(moving("a.c", "b.c")));
    serve("a;");
    rename();
    untilNotice("would overwrite b.c");
    assertThat(read("b.c")).isEqualTo("mine");
  }

  @Test
  void aFileThatChangesDuringTheReviewTakesBackTheOthers() throws Exception {
    write("b.c", "a");
    write("c.c", "a");
    Json toB = edit(0, 0, 0, 1, "b");
    server.on(RENAME, steps(edits("a.c", 0, toB), edits("b.c", 0, toB), edits("c.c", 0, toB)));
    serve("a;");
    rename();
    untilShown("Review");
    write("c.c", "theirs");
    rig.press("Enter");
    assertThat(rig.notice()).isEqualTo("Nothing changed. Cannot edit c.c: it changed meanwhile.");
    assertThat(List.of(rig.text(), read("a.c"), read("b.c"), read("c.c")))
        .containsExactly("a;", "a;", "a", "theirs");
  }

  @Test
  void aClosedFileThatTheServerMayMisreadIsLentToIt() throws Exception {
    write("b.c", "\uFEFFa");
    server.answering(
        RENAME,
        _ -> {
          int column = server.copy(file("b.c")).isPresent() ? 0 : 1;
          return steps(edits("b.c", 0, edit(0, column, 0, column + 1, "b")));
        });
    serve("a;");
    rename();
    untilShown("Review").press("Enter").until(() -> server.copy(file("b.c")).isEmpty());
    assertThat(read("b.c")).isEqualTo("\uFEFFb");
  }

  @Test
  void anEditOutsideTheProjectIsReviewedEvenInTheCurrentFile() throws Exception {
    write("../lib/l.h", "a");
    server
        .on("textDocument/definition", place("../lib/l.h", 0, 0, 1))
        .on(RENAME, steps(edits("../lib/l.h", 0, edit(0, 0, 0, 1, "b"))));
    serve("a;").press("F12").until(() -> server.copy(root.resolve("lib/l.h")).isPresent());
    rename();
    untilShown("Review").press("Escape");
    assertThat(rig.text()).isEqualTo("a");
  }

  @Test
  void anActionIsResolvedAppliedAndThenItsCommandMayEdit() throws Exception {
    server.on(
        "textDocument/codeAction",
        json("[{'title': 'Tidy', 'kind': 'source'}, {'title': 'Mend', 'kind': 'quickfix'}]"));
    server.answering(
        "codeAction/resolve",
        action ->
            action.with(
                "edit",
                steps(edits("a.c", 0, edit(0, 0, 0, 0, action.get("title").text()))),
                "command",
                json("{'command': 'more'}")));
    CompletableFuture<Json> _ = server.holding("workspace/executeCommand");
    serve(";").press("Alt+Enter");
    untilShown("Tidy").press("Enter");
    untilHeard("workspace/executeCommand");
    server.ask(
        "edit",
        "workspace/applyEdit",
        Json.object("edit", steps(edits("a.c", 0, edit(0, 4, 0, 4, "ed")))));
    rig.until(() -> server.replyTo("edit").isPresent());
    assertThat(server.replyTo("edit").orElseThrow().get("result", "applied").isOn()).isTrue();
    assertThat(rig.text()).isEqualTo("Mended;");
  }

  @Test
  void anEditThatNobodyAskedForIsTurnedDown() throws Exception {
    serve("a;");
    server.ask(
        "edit",
        "workspace/applyEdit",
        Json.object("edit", steps(edits("a.c", 0, edit(0, 0, 0, 1, "b")))));
    rig.until(() -> server.replyTo("edit").isPresent());
    assertThat(server.replyTo("edit").orElseThrow().get("result"))
        .hasToString("{\"applied\":false}");
    assertThat(rig.text()).isEqualTo("a;");
  }

  @Test
  void aFileThatIsReplacedByAnOlderOneIsLentToo() throws Exception {
    server.answering(
        RENAME,
        _ -> {
          int column = server.copy(file("b.c")).isPresent() ? 2 : 0;
          return steps(edits("b.c", 0, edit(0, column, 0, column + 1, "b")));
        });
    serve("a;").type("a").until(() -> !server.heard("textDocument/didChange").isEmpty());
    write("b.c", "x a");
    rename();
    untilShown("Review").press("Enter");
    assertThat(read("b.c")).isEqualTo("x b");
  }

  @ParameterizedTest
  @CsvSource({"link.c, b.c", "b.c, link.c", "link.c, linked/b.c"})
  void aFileThatTheServerKnowsByTwoNamesIsEditedOnce(String one, String other) throws Exception {
    Files.createSymbolicLink(file("link.c"), write("b.c", "a;a"));
    Files.createSymbolicLink(file("linked"), file(""));
    Json[] both = {edit(0, 0, 0, 1, "bb"), edit(0, 2, 0, 3, "bb")};
    server.on(RENAME, steps(edits(one, 0, both), edits(other, 0, both)));
    serve("a;");
    rename();
    untilShown("Review").press("Enter");
    assertThat(read("b.c")).isEqualTo("bb;bb");
  }

  @Test
  void anEditForALinkIsNotTakenForOneOfTheUnsavedText() throws Exception {
    Files.createSymbolicLink(file("link.c"), file("a.c"));
    server.on(RENAME, steps(edits("link.c", 0, edit(0, 0, 0, 1, "b"))));
    serve("a;").type("x ");
    rename();
    untilNotice("may have misread a.c");
    assertThat(rig.text()).isEqualTo("x a;");
  }

  @Test
  void anEmptyFileThatTheServerHasJustMadeCanBeFilled() throws Exception {
    server.on("textDocument/codeAction", json("[{'title': 'Move', 'command': 'move'}]"));
    CompletableFuture<Json> _ = server.holding("workspace/executeCommand");
    serve("a;").press("Alt+Enter");
    untilShown("Move").press("Enter");
    // The pause before the copy follows makes the file clearly newer than the question.
    untilHeard("workspace/executeCommand").type("x");
    rig.until(() -> server.copy(file("a.c")).equals(Optional.of("xa;"))).press("Ctrl+Z");
    write("b.c", "");
    server.ask(
        "edit",
        "workspace/applyEdit",
        Json.object("edit", steps(edits("b.c", 0, edit(0, 0, 0, 0, "a;")))));
    untilShown("Review").press("Enter");
    assertThat(read("b.c")).isEqualTo("a;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"b = 1;", "b = 1000; ty", "b = 1000;\uFFFD"})
  void aWholeTextThatDiffersInMoreThanTheNameIsRefused(String theirs) throws Exception {
    server.on(RENAME, steps(edits("a.c", 0, edit(0, 0, 1, 0, theirs))));
    serve("a = 1;").press("End", "Left").type("000").press("Home");
    rename();
    untilNotice("more than the name in a.c");
    assertThat(rig.text()).isEqualTo("a = 1000;");
  }

  @Test
  void aResentTextWithFewerLinesThanTheBufferIsRefused() throws Exception {
    server.on(RENAME, steps(edits("a.c", 0, edit(0, 0, 2, 0, "b;\nb;\n"))));
    serve("a;\na;\n").press("End", "Enter").type("x;").press("Ctrl+Home");
    rename();
    untilNotice("more than the name in a.c");
    assertThat(rig.text()).isEqualTo("a;\nx;\na;\n");
  }

  @ParameterizedTest
  @CsvSource({"a, ab", "bab, b", "ab, ba"})
  void aWholeTextMayHoldEitherNameInOtherWords(String old, String fresh) throws Exception {
    String rest = " = abab + \"" + old + "\";\n";
    server.on(RENAME, steps(edits("a.c", 0, edit(0, 0, 1, 0, fresh + rest))));
    serve(old + rest.replace("\n", "\r\n")).press("F2").type(fresh).press("Enter");
    untilText(fresh + rest.replace("\n", "\r\n"));
    assertThat(rig.notice()).isEqualTo("Changed 1 line.");
  }

  @Test
  void aByteOrderMarkThatTheServerRepeatsIsNotDoubled() throws Exception {
    write("b.c", "\uFEFFx a\n");
    server.on(RENAME, steps(edits("b.c", 0, edit(0, 0, 1, 0, "\uFEFFx b\n"))));
    serve("a;");
    rename();
    untilShown("Review").press("Enter");
    assertThat(read("b.c")).isEqualTo("\uFEFFx b\n");
  }

  @Test
  void undoingItAllRestoresTheFileOfABufferThatWasUndoneAlready() throws Exception {
    write("b.c", "a");
    Json toB = edit(0, 0, 0, 1, "b");
    server.on(RENAME, steps(edits("a.c", 0, toB), edits("b.c", 0, toB)));
    serve("a;");
    rename();
    untilShown("Review").press("Enter", "Ctrl+Z", "Alt+U");
    assertThat(rig.notice()).isEqualTo("Restored 2 files.");
    assertThat(List.of(rig.text(), read("a.c"), read("b.c"))).containsExactly("a;", "a;", "a");
  }
}
