package dev.jted.app;

import static dev.jted.lsp.ScriptedServer.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.lsp.wire.Json;
import dev.jted.terminal.input.Key;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormattingTest extends ServedRig {
  private static final String FORMAT = "textDocument/formatting";
  private static final String ON_SAVE = "format-on-save = true";

  private void open(String text, String... settings) throws IOException {
    configure("server = none", String.join("\n", settings));
    rig.workspace.open(write("a.c", text));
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

  @Test
  void theFilesNameReachesTheCommandOnlyAsAVariable() throws Exception {
    configure("server = none", "formatter.c = basename \"$FILE\"");
    rig.workspace.open(write("$(touch x).c", "a\n"));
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
    serve("a=1;", ON_SAVE).type("x").press("Ctrl+S");
    assertThat(read("a.c")).isEqualTo("xa=1;");
    answer.complete(Json.of(List.of(edit(0, 0, 1, 0, "xa = 1;"))));
    untilNotice("saved it again");
    assertThat(read("a.c")).isEqualTo("xa = 1;");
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
    serve("  \na=1;\n", ON_SAVE, "trim-on-save = true").type("x").press("Ctrl+S");
    assertThat(read("a.c")).isEqualTo("x\na=1;\n");
    answer.complete(Json.of(List.of(edit(1, 1, 1, 2, " = "))));
    untilNotice("saved it again");
    assertThat(read("a.c")).isEqualTo("x\na = 1;\n");
  }
}
