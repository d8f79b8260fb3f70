package dev.jted.app;

import static dev.jted.lsp.ScriptedServer.edit;
import static dev.jted.lsp.ScriptedServer.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.lsp.wire.Json;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerCompletionTest extends ServedRig {
  private static final String COMPLETE = "textDocument/completion";
  private static final String RESOLVE = "completionItem/resolve";
  private static final Json IMPORT = Json.of(List.of(edit(0, 0, 0, 0, "use it;\n")));

  private static Json snippet(String source) {
    return Json.of(
        List.of(
            Json.object(
                "label", "it", "insertTextFormat", 2, "insertText", source, "detail", "shown")));
  }

  private Rig untilTheListTakesKeys() {
    return rig.hurryUntil(() -> rig.screen().contains("⇥"));
  }

  @Test
  void theListIsFilteredFuzzilyAndKeepsTheServersOrder() throws Exception {
    server.on(
        COMPLETE,
        json(
            "[{'label': 'get_a', 'sortText': '2'}, {'label': 'get_value', 'sortText': '1', 'detail': 'int'}, {'label': 'other'}]"));
    serve("").press("Ctrl+Space");
    untilShown("other").type("gv").until(() -> !rig.screen().contains("get_a"));
    assertThat(rig.screen()).containsPattern("get_value +int");
    assertThat(rig.press("Enter").text()).isEqualTo("get_value");
  }

  @Test
  void aListThatOpenedByItselfTakesEnterOnlyAfterAnArrow() throws Exception {
    server.on(COMPLETE, json("[{'label': 'alpha'}, {'label': 'alps'}]"));
    serve("").type("al");
    untilTheListTakesKeys().press("Enter").type("al");
    untilTheListTakesKeys().press("Down", "Enter").type(" al");
    untilTheListTakesKeys().press("Tab");
    assertThat(rig.text()).isEqualTo("al\nalps alpha");
  }

  @Test
  void keysTypedAheadOfTheListGoToTheText() throws Exception {
    assertThat(openAListByTyping().pass(199).screen()).doesNotContain("⇥");
    assertThat(rig.press("Tab").text()).isEqualTo("al  ");
  }

  @Test
  void aListTakesKeysOnceTheUserCanHaveSeenIt() throws Exception {
    assertThat(openAListByTyping().pass(200).screen()).contains("⇥");
    assertThat(rig.press("Tab").text()).isEqualTo("alpha");
  }

  /** The clock stands at the moment when the list appeared. */
  private Rig openAListByTyping() throws Exception {
    server.on(COMPLETE, json("[{'label': 'alpha'}]"));
    serve("").clock.stop();
    rig.type("al").pass(40);
    return untilShown("alpha");
  }

  @Test
  void anAnswerForAWordThatIsOverIsCalledOff() throws Exception {
    CompletableFuture<Json> _ = server.holding(COMPLETE);
    serve("").type("al");
    untilHeard(COMPLETE).type(" ");
    untilHeard("$/cancelRequest");
    assertThat(rig.text()).isEqualTo("al ");
  }

  @Test
  void anImportComesOnceHoweverOftenItsItemIsLookedAt() throws Exception {
    server.on(
        COMPLETE,
        List.of(
            Json.object("label", "it", "additionalTextEdits", IMPORT), Json.object("label", "ix")));
    server.answering(
        RESOLVE, item -> item.with("additionalTextEdits", IMPORT, "detail", "resolved"));
    serve("\r\ni").press("Ctrl+End", "Ctrl+Space");
    untilShown("resolved")
        .press("Down", "Up", "Enter")
        .until(() -> server.heard(RESOLVE).size() == 2);
    assertThat(rig.text()).isEqualTo("use it;\r\n\r\nit");
    assertThat(rig.press("Ctrl+Z").text()).isEqualTo("\r\ni");
  }

  @Test
  void aLateImportJoinsTheUndoStepOrFollowsTheTyping() throws Exception {
    server.on(COMPLETE, snippet("it"));
    CompletableFuture<Json> answer = server.holding(RESOLVE);
    serve("\ni").press("Ctrl+End", "Ctrl+Space");
    untilShown("shown").press("Enter");
    answer.complete(Json.object("label", "it", "additionalTextEdits", IMPORT));
    untilText("use it;\n\nit").press("Ctrl+Z");
    assertThat(rig.text()).isEqualTo("\ni");

    answer = server.holding(RESOLVE);
    rig.press("Ctrl+Space");
    untilShown("shown").press("Enter").type(";");
    answer.complete(Json.object("label", "it", "additionalTextEdits", IMPORT));
    untilText("use it;\n\nit;");
  }

  @Test
  void aCompletionWhoseExtraEditMeetsAnotherCursorChangesNothing() throws Exception {
    server.on(
        COMPLETE,
        List.of(
            Json.object("label", "it", "additionalTextEdits", List.of(edit(0, 0, 0, 3, "use")))));
    serve("i x\ni\ni");
    rig.workspace.view().select(Selection.of(List.of(Range.at(1), Range.at(5), Range.at(7)), 2));
    rig.press("Ctrl+Space");
    untilShown(" it").press("Enter");
    assertThat(rig.text()).isEqualTo("i x\ni\ni");
    assertThat(rig.notice()).contains("overlap");
    rig.workspace.view().select(Selection.of(List.of(Range.at(5), Range.at(7)), 1));
    rig.press("Ctrl+Space");
    assertThat(untilShown(" it").press("Enter").type("!").text()).isEqualTo("use\nit!\nit!");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCompletionThatOverlapsItsOwnExtraEditChangesNothing(boolean comesLate) throws Exception {
    Json plain = Json.object("label", "food", "detail", "shown");
    Json whole = plain.with("additionalTextEdits", List.of(edit(0, 0, 0, 4, "b fo")));
    server.on(COMPLETE, List.of(comesLate ? plain : whole)).on(RESOLVE, whole);
    serve("a fo").press("End", "Ctrl+Space");
    untilShown("shown").press("Enter");
    assertThat(untilNotice("overlap").text()).isEqualTo("a fo");
  }

  @ParameterizedTest
  @CsvSource({
    "$fo, $food, $food",
    "a = @de, @decorate, a = @decorate",
    "#inc, #include, #include",
    "a(--co, --colour, a(--colour",
    "std::ve, std::vector, std::vector",
    "nostd::ve, std::vector, nostd::std::vector",
    "$fo, food, $food"
  })
  void anItemWithNoRangeReplacesWhatIsTypedOfIt(String typed, String item, String result)
      throws Exception {
    server.on(COMPLETE, List.of(Json.object("label", item, "detail", "shown")));
    serve(typed).press("End", "Ctrl+Space");
    assertThat(untilShown("shown").press("Enter").text()).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource({
    "let ${1:a}$0, let xy!",
    "let ${1:a}, let xy!",
    "${1:a}${2:b}., xy!.",
    "$2${1:a}., !xy.",
    "$1$2., xy!.",
    "${2:b}${1:a} $1$0, !xy xy"
  })
  void typingInAPlaceDoesNotSpillIntoItsNeighbour(String source, String result) throws Exception {
    server.on(COMPLETE, snippet(source));
    serve("", "auto-complete = false").press("Ctrl+Space");
    assertThat(untilShown("shown").press("Enter").type("xy").press("Tab").type("!").text())
        .isEqualTo(result);
  }

  @Test
  void tabGoesThroughASnippetThatIsIndentedAsTheFileIs() throws Exception {
    server.on(COMPLETE, snippet("for (${1:i} ${2:a ${3:b}} $1 ${4|up,down|}) {\n\t$0 \\\\\n}"));
    serve("f {\r\n  i\r\n}\r\n").press("Down", "End", "Ctrl+Space");
    untilShown("shown").press("Enter").type("1").press("Tab").type("2").press("Tab");
    untilShown("down").press("Down", "Enter", "Tab").type("3").press("Tab");
    assertThat(rig.text()).isEqualTo("f {\r\n  for (1 2 1 down) {\r\n    3  \\\r\n  }\r\n}\r\n");
  }

  @Test
  void aServerWithNothingToOfferLeavesItToTheWords() throws Exception {
    serve("alpha\nal").press("Ctrl+End", "Ctrl+Space");
    untilText("alpha\nalpha");
  }

  @Test
  void theSignatureShowsWhileACallIsTyped() throws Exception {
    server.on(
        "textDocument/signatureHelp",
        json(
            "{'signatures': [{'label': 'f(int a)', 'parameters': [{'label': 'int a'}]}, {'label': 'f()'}]}"));
    serve("\n\n").press("Ctrl+End").type("f(");
    untilShown("f(int a)  1/2");
    server.on("textDocument/signatureHelp", Json.NULL);
    rig.type(")").until(() -> !rig.screen().contains("int a"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      it(${1:format}) | "a");  | it("a");
      it(${1:size})   | (a)b); | it((a)b);
      it($0)          | a);    | it(a);
      """)
  void aCallIsTypedIntoASnippetAsItWouldBeWithout(String source, String typed, String result)
      throws Exception {
    server.on(COMPLETE, snippet(source));
    serve("", "auto-close = true").press("Ctrl+Space");
    untilShown("shown").press("Enter").type(typed);
    assertThat(rig.text()).isEqualTo(result);
  }

  @Test
  void tabAfterAWholeWordGoesToTheNextPlaceThoughAListHasOpened() throws Exception {
    server.on(COMPLETE, snippet("it(${1:a}, ${2:b})"));
    serve("").press("Ctrl+Space");
    untilShown("shown").press("Enter");
    server.on(COMPLETE, json("[{'label': 'x'}, {'label': 'xs'}]"));
    rig.type("x");
    untilTheListTakesKeys().press("Tab").type("2");
    assertThat(rig.text()).isEqualTo("it(x, 2)");
  }

  @Test
  void aListThatComesAfterFurtherTypingTakesNoEnter() throws Exception {
    CompletableFuture<Json> answer = server.holding(COMPLETE);
    serve("").press("Ctrl+Space");
    untilHeard(COMPLETE).type("al");
    answer.complete(json("[{'label': 'alpha'}]"));
    untilShown("alpha").press("Enter");
    assertThat(rig.text()).isEqualTo("al\n");
  }

  @Test
  void noWordIsPutInForAnEmptyAnswerThatComesAfterFurtherTyping() throws Exception {
    CompletableFuture<Json> answer = server.holding(COMPLETE);
    serve("alpha\n").press("Ctrl+End", "Ctrl+Space");
    untilHeard(COMPLETE).type("al");
    answer.complete(json("{'items': [], 'isIncomplete': true}"));
    rig.until(() -> server.heard(COMPLETE).size() == 2);
    assertThat(rig.text()).isEqualTo("alpha\nal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"// The end", "n = 1", "s = \"a"})
  void aDotInProseOrANumberAsksForNothing(String line) throws Exception {
    serve(line).press("End").type(".");
    rig.until(() -> server.copy(file("a.c")).equals(Optional.of(line + ".")));
    server.ask("after", "workspace/workspaceFolders", Json.EMPTY);
    rig.until(() -> server.replyTo("after").isPresent());
    assertThat(server.heard(COMPLETE)).isEmpty();
    rig.press("Ctrl+A").type(")").type(".");
    untilHeard(COMPLETE);
  }

  @Test
  void aSignatureDoesNotFollowTheCursorWhileTheServerHangs() throws Exception {
    server.on("textDocument/signatureHelp", json("{'signatures': [{'label': 'f(int a)'}]}"));
    serve("\n\n\n").press("Down").type("f(");
    untilShown("f(int a)");
    CompletableFuture<Json> _ = server.holding("textDocument/signatureHelp");
    assertThat(rig.press("Down").screen()).doesNotContain("int a");
  }

  @Test
  void aDollarSignCountsInTheName() throws Exception {
    server.on(
        COMPLETE,
        Stream.of("bar", "$bar")
            .map(name -> Json.object("label", name, "textEdit", edit(0, 0, 0, 3, name)))
            .toList());
    serve("$ba").press("End", "Ctrl+Space");
    assertThat(untilShown("$bar").press("Enter").text()).isEqualTo("$bar");
  }
}
