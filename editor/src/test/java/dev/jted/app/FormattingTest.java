package dev.jted.app;

import static dev.jted.lsp.ScriptedServer.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.jted.lsp.wire.Json;
import dev.jted.terminal.input.Key;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormattingTest extends ServedRig {
  private static final String FORMAT = "textDocument/formatting";
  private static final String ON_SAVE = "format-on-save = true";

  private void open(String text, String... settings) throws IOException {
    configure("server = none", String.join("\n", settings));
    rig.workspace.open(write("a.c", text));
  }

  /**
   * Saves while the server holds its answer, and lets the save's time for the formatter run out.
   */
  private void saveAheadOfTheFormatter() {
    rig.when(() -> !server.heard(FORMAT).isEmpty(), () -> rig.clock.advance(500)).press("Ctrl+S");
  }

  @Test
  void aWholeFileAnswerKeepsLineEndsInvalidBytesAndTheCursor() throws Exception {
    server.answering(
        FORMAT,
        _ ->
            Json.of(
                List.of(
                    edit(
                        0,
                        0,
                        4294967295L,
                        0,
                        server
                            .copy(file("a.c"))
                            .orElseThrow()
                            .strip()
                            .replace("\r\n", "\n")
                            .replace("=", " = ")))));
    serve("é=1;\r\nb=\"\uDCFFé\"=c;\r\nd=2;\n").press("Down", "End", "Left", "Alt+Shift+F");
    untilText("é = 1;\r\nb = \"\uDCFFé\" = c;\r\nd = 2;\n").type("!");
    assertThat(rig.text()).contains(" = c!;");
  }

  @Test
  void aFormatterCannotPutAByteOrderMarkIntoTheText() throws Exception {
    open("\uFEFFa=1;\n", "formatter.c = printf '\\357\\273\\277a = 1;\\n'");
    rig.press("Alt+Shift+F");
    untilNotice("Formatted").press("Ctrl+S");
    assertThat(read("a.c")).isEqualTo("\uFEFFa = 1;\n");
  }

  @Test
  void aFoldStaysThoughItsLinesAreFormatted() throws Exception {
    open("f() {\na=1;b;\n}\nc=2;\n", "formatter.c = sed 's/=/ = /; s/;b/;\\nb/'");
    rig.press("Alt+-", "Alt+Shift+F");
    assertThat(untilText("f() {\na = 1;\nb;\n}\nc = 2;\n").screen())
        .contains("f() { ⋯ 2 lines", "c = 2");
    assertThat(rig.press("Ctrl+K").text()).isEqualTo("c = 2;\n");
  }

  @Test
  void typingWhileAFormatIsPendingVoidsIt() throws Exception {
    CompletableFuture<Json> answer = server.holding(FORMAT);
    serve("a=1;").press("Alt+Shift+F");
    untilHeard(FORMAT).type("x");
    answer.complete(Json.of(List.of(edit(0, 0, 1, 0, "a = 1;"))));
    untilNotice("edited meanwhile");
    assertThat(rig.text()).isEqualTo("xa=1;");
  }

  @Test
  void aCommandWinsOverTheServerAndFormatsOnlyTheSelectedLines() throws Exception {
    serve("a=1;\nb=2;\nc=3;\n", "formatter.c = sed 's/=/ = /'")
        .press("Down", "Shift+Down", "Alt+Shift+F");
    untilText("a=1;\nb = 2;\nc=3;\n");
    assertThat(server.heard(FORMAT)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      echo broken >&2; exit 3 | status 3: broken
      true                    | gave no text
      yes                     | printed over 8 MB
      yes >&2                 | printed over 8 MB
      tr -cd 'a-z\\n'         | would lose bytes
      sed -e 1{h -e s/.*/,/ -e } -e \\$G | out of the selection
      """)
  void aFormatterThatWouldLoseSomethingChangesNothing(String command, String notice)
      throws Exception {
    open("zz\nbb\ncc\ndd é\uDCFFé\n", "formatter.c = " + command);
    rig.press(notice.contains("selection") ? "Shift+Down" : "Down", "Alt+Shift+F");
    untilNotice(notice);
    assertThat(rig.workspace.buffer().isModified()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x = 1                       | echo 1 file reformatted   | "1 file reformatted"
      def file(): return 1        | echo 1 file reformatted   | "1 file reformatted"
      int a;                      | echo '<standard input>'   | "<standard input>"
      int a;                      | echo ✔                    | "✔"
      ''                          | echo All done             | "All done"
      package example; int a=1;   | printf -- '--- a\\n+++ a\\n@@ -1 +1 @@\\n-'; cat | "--- a…"
      """)
  void aReportIsNotTakenForTheText(String text, String command, String quote) throws Exception {
    open(text, "formatter.c = " + command);
    rig.press("Alt+Shift+F");
    assertThat(untilNotice("Not formatted").notice()).contains(quote, "standard input");
    assertThat(rig.text()).isEqualTo(text);
  }

  @Test
  void aTextThatIsCutShortIsRefused() throws Exception {
    open("int variable = 1;\n".repeat(100), "formatter.c = head -50");
    rig.press("Alt+Shift+F");
    assertThat(untilNotice("which is not this text").workspace.buffer().isModified()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      import os;import sys;x=1 # sed 's/.*;//'          # x=1
      select a from b          # tr a-z A-Z             # SELECT A FROM B
      fmt.Println(a)           # echo 'import "fmt"' "$(cat)" # import "fmt" fmt.Println(a)
      日本語abc                # sed 's/abc/ abc/'      # 日本語 abc
      {}                       # sed 's/{/{ /'          # { }
      """)
  void aFormatterMayChangeMoreThanBlanks(String text, String command, String result)
      throws Exception {
    open(text + "\n", "formatter.c = " + command);
    rig.press("Alt+Shift+F");
    assertThat(untilNotice("ormatted").text()).isEqualTo(result + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", ";", "Enter", "Alt+Down", "Ctrl+K"})
  void aFormatterThatReadsTheFileCannotUndoAnEdit(String key) throws Exception {
    open("a=1;\nb=2;\n", "formatter.c = sed 's/=/ = /' \"$FILE\"");
    String edited = rig.press(key).text();
    rig.press("Alt+Shift+F");
    assertThat(untilNotice("read the file on disk").text()).isEqualTo(edited);
    rig.press("Ctrl+Z", "Alt+Shift+F");
    untilText("a = 1;\nb = 2;\n");
  }

  @Test
  void aFormatterMayTakeBackAnEditOfLayout() throws Exception {
    open("a;\n", "formatter.c = tr -d ' ' # $FILE");
    rig.type("  ").press("Alt+Shift+F");
    assertThat(untilNotice("ormatted").text()).isEqualTo("a;\n");
  }

  @Test
  void aWriteDuringFormatOnSaveIsAskedAbout() throws Exception {
    serve("a=1;\n", ON_SAVE);
    server.answering(
        FORMAT,
        _ -> {
          assertThatCode(() -> write("a.c", "theirs\n")).doesNotThrowAnyException();
          return Json.of(List.of(edit(0, 2, 0, 3, " = ")));
        });
    rig.type("x").press("Ctrl+S");
    untilShown("changed on disk");

    assertThat(read("a.c")).isEqualTo("theirs\n");
  }

  @Test
  void theSecondWriteOfASlowFormatLeavesAnotherProgramsWrite() throws Exception {
    CompletableFuture<Json> answer = server.holding(FORMAT);
    serve("a=1;", ON_SAVE).type("x");
    saveAheadOfTheFormatter();
    write("a.c", "theirs");
    answer.complete(Json.of(List.of(edit(0, 0, 1, 0, "xa = 1;"))));
    untilNotice("changed on disk");
    assertThat(read("a.c")).isEqualTo("theirs");
  }

  @Test
  void theFilesNameReachesTheCommandOnlyAsAVariable() throws Exception {
    configure("server = none", "formatter.c = basename \"$FILE\"");
    rig.workspace.open(write("$(touch x).c", "touch x c\n"));
    rig.press("Alt+Shift+F");
    untilText("$(touch x).c\n");
    assertThat(file("x")).doesNotExist();
  }

  @Test
  void savingFormatsOnlyByTheOption() throws Exception {
    open("a=1;\n", "formatter.c = sed 's/=/ = /'");
    rig.type("x").press("Ctrl+S");
    assertThat(read("a.c")).isEqualTo("xa=1;\n");
    configure("server = none", "formatter.c = sed 's/=/ = /'", ON_SAVE);
    rig.press("Ctrl+S")
        .until(() -> rig.text().equals("xa = 1;\n") && !rig.workspace.buffer().isModified());
    assertThat(read("a.c")).isEqualTo("xa = 1;\n");
  }

  @Test
  void aDeadFormatterDoesNotStopTheSave() throws Exception {
    open("a\n", "formatter.c = no-such-formatter", ON_SAVE);
    rig.type("x").press("Ctrl+S");
    assertThat(read("a.c")).isEqualTo("xa\n");
    untilNotice("status 127");
  }

  @Test
  void aSlowFormatterIsSavedInItsTurn() throws Exception {
    CompletableFuture<Json> answer = server.holding(FORMAT);
    serve("a=1;", ON_SAVE).type("x");
    saveAheadOfTheFormatter();
    assertThat(read("a.c")).isEqualTo("xa=1;");
    answer.complete(Json.of(List.of(edit(0, 0, 1, 0, "xa = 1;"))));
    untilNotice("saved it again");
    assertThat(read("a.c")).isEqualTo("xa = 1;");
  }

  @Test
  void aSaveWaitsHalfASecondForTheFormatter() throws Exception {
    CompletableFuture<Json> answer = server.holding(FORMAT);
    serve("a=1;", ON_SAVE).type("x").clock.stop();
    rig.when(
        () -> !server.heard(FORMAT).isEmpty(),
        () -> {
          rig.pass(499);
          answer.complete(Json.of(List.of(edit(0, 0, 1, 0, "xa = 1;"))));
        });
    assertThat(rig.press("Ctrl+S").notice()).doesNotContain("again");
    assertThat(read("a.c")).isEqualTo("xa = 1;");
  }

  @Test
  void aFormatterThatASaveHasLeftBehindIsGivenUpAfterHalfAMinute() throws Exception {
    CompletableFuture<Json> _ = server.holding(FORMAT);
    serve("a=1;", ON_SAVE).type("x");
    saveAheadOfTheFormatter();
    rig.pass(30_000);
    untilHeard("$/cancelRequest");
    assertThat(read("a.c")).isEqualTo("xa=1;");
  }

  @Test
  void aTextThatHasJustGrownTooLargeIsNotFormattedByItsOldCopy() throws Exception {
    server.on(FORMAT, List.of(edit(0, 1, 0, 2, " = ")));
    serve("a=1;\n", ON_SAVE);
    String pasted = "int x;\n".repeat(300_000);
    rig.workspace.view().type(pasted);
    rig.editor.accept(Key.parse("Ctrl+S"));
    assertThat(read("a.c").equals(pasted + "a=1;\n")).as("saved as it was").isTrue();
  }

  @Test
  void aSlowFormatterIsAskedAgainIfTheSaveHasTidiedTheText() throws Exception {
    CompletableFuture<Json> answer = server.holding(FORMAT);
    serve("  \na=1;\n", ON_SAVE, "trim-on-save = true").type("x");
    saveAheadOfTheFormatter();
    assertThat(read("a.c")).isEqualTo("x\na=1;\n");
    answer.complete(Json.of(List.of(edit(1, 1, 1, 2, " = "))));
    untilNotice("saved it again");
    assertThat(read("a.c")).isEqualTo("x\na = 1;\n");
  }
}
