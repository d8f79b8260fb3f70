package dev.jted.lsp;

import static dev.jted.lsp.ScriptedServer.edit;
import static dev.jted.lsp.ScriptedServer.json;
import static dev.jted.lsp.ScriptedServer.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.failure.Refusal;
import dev.jted.lsp.wire.Json;
import dev.jted.text.Text;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextEditTest {
  private static String applied(String text, Json... edits) {
    Text before = Text.of(text);
    return TextEdit.changes(
            before, TextEdit.listOf(Json.of(List.of(edits)), PositionEncoding.UTF_16))
        .apply(before)
        .toString();
  }

  @Test
  void editsMayComeLastFirst() {
    assertThat(
            applied("a b\nc", edit(1, 0, 1, 1, "C"), edit(0, 2, 0, 3, "B"), edit(0, 0, 0, 1, "A")))
        .isEqualTo("A B\nC");
  }

  @Test
  void insertsAtOnePlaceKeepTheirOrder() {
    assertThat(applied("ab", edit(0, 1, 0, 1, "2"), edit(0, 1, 0, 1, "1"), edit(0, 1, 0, 2, "B")))
        .isEqualTo("a21B");
  }

  @Test
  void anEndPastTheTextOrTheLineIsTheirEnd() {
    assertThat(applied("a\nb\n", edit(1, 0, 4294967295L, 4294967295L, "x"))).isEqualTo("a\nx");
    assertThat(applied("ab\r\nc", edit(0, 1, 0, 99, "x"))).isEqualTo("ax\r\nc");
  }

  @Test
  void aSpanThatEndsInsideALineEndDoesNotDoubleItsCr() {
    assertThat(applied("b\r\na\r\n", edit(0, 0, 1, 2, "a\r\nb\r"))).isEqualTo("a\r\nb\r\n");
    assertThat(applied("a\r\n", edit(0, 2, 0, 2, "\nb\r"))).isEqualTo("a\nb\r\n");
    assertThat(applied("a\r\r\n", edit(0, 0, 0, 2, StandIns.hide("b\r")))).isEqualTo("b\r\r\n");
  }

  @Test
  void whatMakesNoSenseIsRefusedWhole() {
    assertThatThrownBy(() -> applied("abcd", edit(0, 0, 0, 2, "x"), edit(0, 1, 0, 3, "y")))
        .hasMessageContaining("overlap at 1:2");
    for (Json faulty :
        List.of(
            edit(0, 3, 0, 1, ""),
            edit(-1, 0, 0, 1, ""),
            edit(0, 1, 0, 2, "x"),
            Json.object("range", range(0, 0, 0, 2)),
            json("{'newText': ''}"))) {
      assertThatThrownBy(() -> applied("😀cd", faulty))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("is not a span");
    }
  }

  @Test
  void whatWasHiddenComesBackAndHalfAPairIsNoByte() {
    String text = "a\uDCFF\rb\u2028";
    assertThat(applied(text, edit(0, 0, 1, 0, " " + StandIns.hide(text)))).isEqualTo(" " + text);
    assertThat(applied("\uEFFF", edit(0, 0, 0, 0, "\uEFFF\uDCFF"))).isEqualTo("\uEFFF\uFFFD\uEFFF");
    assertThatThrownBy(() -> applied("\uEFFF\uDCFF", edit(0, 0, 0, 0, "\uEFFF")))
        .hasMessageContaining("U+EFFF");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file:///no/[a]+é b.c",
        "file:///no/%5Ba%5D%2B%C3%A9%20b.c",
        "file:/no/%5ba]+%c3%a9%20b.c",
        "file://localhost/no/[a]+é%20b.c"
      })
  void everySpellingOfAUriIsOnePath(String uri) {
    assertThat(FileUris.pathOf(Json.of(uri))).contains(Path.of("/no/[a]+é b.c"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdt://contents/a.class", "file://host/a.c", "file:///a%00b", ""})
  void someUrisAreNoFile(String uri) {
    assertThat(FileUris.pathOf(Json.of(uri))).isEmpty();
  }
}
