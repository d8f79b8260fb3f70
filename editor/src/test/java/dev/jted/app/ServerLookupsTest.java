package dev.jted.app;

import static dev.jted.lsp.ScriptedServer.json;
import static dev.jted.lsp.ScriptedServer.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.lsp.ScriptedServer;
import dev.jted.lsp.wire.Json;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerLookupsTest extends ServedRig {
  private static Json problem(int line, int severity, String message) {
    return Json.object("range", range(line, 2, line, 3), "severity", severity, "message", message);
  }

  private void publish(String name, int version, Json... problems) {
    server.tell(
        "textDocument/publishDiagnostics",
        Json.object(
            "uri",
            ScriptedServer.uri(file(name)),
            "version",
            version,
            "diagnostics",
            List.of(problems)));
  }

  private long head() {
    return rig.workspace.view().selection().head();
  }

  @Test
  void pushedAndPulledProblemsAreCountedVisitedAndListed() throws Exception {
    server.on(
        "textDocument/diagnostic",
        Json.object("items", List.of(problem(2, 2, "pulled"), problem(0, 1, "both"))));
    serve("a b\nc d\ne f\n");
    publish("b.c", 0, problem(0, 1, "elsewhere"));
    publish(
        "a.c", 0, problem(0, 1, "both"), problem(1, 1, "pushed \033[31m"), problem(1, 4, "a hint"));
    untilShown("2 errors  1 warning");
    assertThat(rig.screen()).contains("1●a b", "3•e f");
    assertThat(rig.press("F8", "F8").screen()).contains("error: pushed ^[[31m");
    assertThat(rig.press("Shift+F8", "Shift+F8").notice()).isEqualTo("warning: pulled");
    assertThat(rig.run("problem.list").screen())
        .contains("4 places in 2 files", "error: elsewhere");
  }

  @Test
  void aReportOnAnEarlierVersionIsCarriedToThePresent() throws Exception {
    serve("a b\n").press("Enter", "Enter");
    untilHeard("textDocument/didChange");
    publish("a.c", 1, problem(0, 1, "late"));
    untilShown("1 error").press("Enter", "F8");
    assertThat(head()).isEqualTo(5);
  }

  @Test
  void onePlaceIsGoneToAndSeveralAreListed() throws Exception {
    write("[b]+é.c", "\n😀 a\n");
    server.on("textDocument/definition", place("[b]+é.c", 1, 3, 4));
    server.on("textDocument/references", List.of(place("a.c", 0, 0, 1), place("[b]+é.c", 1, 3, 4)));
    serve("a;").press("Shift+F12");
    untilShown("References to a").press("Escape", "F12");
    untilText("\n😀 a\n");
    assertThat(head()).isEqualTo(6);
  }

  @Test
  void aJavaLibrarysSourceOpensReadOnly() throws Exception {
    server.on(
        "textDocument/definition",
        Json.object(
            "uri",
            "jdt://contents/a.jar/java.util/Map$Entry.class?=x/y",
            "range",
            range(1, 2, 1, 3)));
    server.on("java/classFileContents", "class Map {\n  Entry\n}");
    serve("a;").press("F12");
    untilShown("Map.java  READ-ONLY");
    assertThat(head()).isEqualTo(14);
    assertThat(rig.press("F12").notice()).contains("a library's source");
  }

  @Test
  void aSlowAnswerSaysSoAndDoesNotMoveAUserWhoHasGoneOn() throws Exception {
    CompletableFuture<Json> answer = server.holding("textDocument/definition");
    serve("a;\nb;\nc;\n").clock.stop();
    assertThat(rig.press("F12").pass(399).notice()).isEmpty();
    assertThat(rig.pass(1).notice()).contains("Waiting for scripted");
    rig.press("Down");
    answer.complete(place("a.c", 2, 0, 1));
    server.tell("window/showMessage", json("{'type': 1, 'message': 'after that'}"));
    rig.hurryUntil(() -> rig.notice().contains("scripted: after that"));
    assertThat(head()).isEqualTo(3);
  }

  @Test
  void aHoverIsDrawnFromMarkdownUntilTheNextKey() throws Exception {
    server.on(
        "textDocument/hover",
        Json.object(
            "contents",
            Json.object(
                "kind",
                "markdown",
                "value",
                "# Title\n```c\nint a;\n```\n*Some* `code`\nand [a link](x) \\_ \033]0;x\007\n- item")));
    serve("a;").press("Alt+H");
    untilShown("│ Title");
    assertThat(rig.screen())
        .contains("│ int a;", "Some code and a link _ ^[]0;x^G", "• item")
        .doesNotContain("```");
    assertThat(rig.type("x").screen()).contains("xa;").doesNotContain("Title");
  }

  @Test
  void symbolsAreListedFromTheTopInWhateverOrderTheyCome() throws Exception {
    server.on(
        "textDocument/documentSymbol",
        List.of(
            Json.object("name", "alpha", "selectionRange", range(1, 0, 1, 1)),
            Json.object("name", "omega", "selectionRange", range(0, 0, 0, 1))));
    serve("x;\ny;\n").press("Alt+Y");
    assertThat(untilShown("alpha").screen()).containsSubsequence("omega", "alpha");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void localNamesAreNoSymbols(boolean isFlat) throws Exception {
    String[][] table = {
      {"Shape", "5", ""},
      {"SIDES", "14", "Shape"},
      {"area", "6", "Shape"},
      {"loc_a", "13", "area"},
      {"helper", "12", "area"},
      {"arrow", "14", ""},
      {"loc_b", "14", "arrow"}
    };
    server.on("textDocument/documentSymbol", symbols(table, "", isFlat));
    serve("x;\n").press("Alt+Y");
    assertThat(untilShown("helper").screen())
        .contains("SIDES", "Shape  method", "arrow")
        .doesNotContain("loc_");
  }

  /** Each row of the table is a name, a kind and a container. */
  private List<Json> symbols(String[][] table, String container, boolean isFlat) {
    return Stream.of(table)
        .filter(row -> isFlat || row[2].equals(container))
        .map(
            row -> {
              Json named = Json.object("name", row[0], "kind", Integer.parseInt(row[1]));
              return isFlat
                  ? named.with("containerName", row[2], "location", place("a.c", 0, 0, 1))
                  : named.with(
                      "selectionRange",
                      range(0, 0, 0, 1),
                      "children",
                      symbols(table, row[0], false));
            })
        .toList();
  }

  @Test
  void symbolsComeFromTheServer() throws Exception {
    Json inner = Json.object("name", "inner", "kind", 6, "selectionRange", range(1, 2, 1, 3));
    server.on(
        "textDocument/documentSymbol",
        List.of(
            Json.object(
                "name",
                "Outer",
                "kind",
                5,
                "selectionRange",
                range(0, 0, 0, 1),
                "children",
                List.of(inner))));
    server.answering(
        "workspace/symbol",
        params ->
            Json.of(
                List.of(
                    Json.object(
                        "name",
                        params.get("query").text() + "ther",
                        "kind",
                        12,
                        "location",
                        place("b.c", 0, 0, 1)))));
    write("b.c", "b");
    serve("a\n  b\n").press("Alt+Y").type("inn");
    untilShown("Outer  method").press("Enter");
    assertThat(head()).isEqualTo(4);
    rig.run("code.project-symbols").type("o");
    untilShown("other").press("Enter");
    assertThat(rig.text()).isEqualTo("b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.md | # One\\ntext\\n```\\n# code\\n```\\n## Two\\n | # One;## Two
      a.py | import os\\nLIMIT = 1\\n@x\\ndef f():\\n    def g(): pass\\nif a:\\n    b\\nclass C: pass\\n | LIMIT = 1;def f():;def g(): pass;class C: pass
      a.c  | #include <a.h>\\n#define N 1\\n/*\\nint no() {\\n*/\\nint f(void)\\n{\\n  g();\\n}\\n | #define N 1;int f(void)
      """)
  void withNoServerTheSymbolsAreHeadingsAndDefinitions(String name, String text, String expected)
      throws IOException {
    configure("server = none");
    rig.workspace.open(write(name, text.replace("\\n", "\n")));
    rig.press("Alt+Y");
    untilShown(" of " + expected.split(";", -1).length + " ─");
    assertThat(
            Pattern.compile("│ (\\S.*?) +\\d+ │")
                .matcher(rig.screen())
                .results()
                .map(row -> row.group(1)))
        .containsExactly(expected.split(";", -1));
  }

  @Test
  void theListHasTheProblemsOfAFileThatIsOpenButNotServed() throws Exception {
    serve("a;").workspace.open(write("b.txt", "b"));
    server.tell(
        "textDocument/publishDiagnostics",
        Json.object(
            "uri",
            ScriptedServer.uri(file("b.txt")),
            "diagnostics",
            List.of(place("b.txt", 0, 0, 1).with("message", "faulty"))));
    server.ask("after", "workspace/workspaceFolders", Json.EMPTY);
    rig.until(() -> server.replyTo("after").isPresent()).run("problem.list");
    assertThat(rig.screen()).contains("error: faulty");
  }
}
