package dev.jted.edit;

import static dev.jted.edit.Marked.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.text.LineEnds;
import dev.jted.text.Text;
import org.junit.jupiter.api.Test;

class ClipTest {
  private static Clip copy(String marked) {
    return Clip.copy(Marked.parse(marked, Marked.CODE));
  }

  @Test
  void aBareCursorTakesItsLineWhichPastesAbove() {
    assertEdit("a\nb‸b\nc", Clip::cut, "a\n‸c");
    assertEdit("x‸y", copy("a\nb‸b")::paste, "bb\nx‸y");
  }

  @Test
  void asManyLinesAsCursorsGoOneToEach() {
    assertEdit("‸-‸", copy("«a» «b»")::paste, "a‸-b‸");
    assertEdit("‸-‸-‸", copy("«a» «b»")::paste, "a\nb‸-a\nb‸-a\nb‸");
  }

  @Test
  void lineEndsAreMatchedToTheFile() {
    var windows = new Conventions(4, "\t", "\r\n", false);
    assertEdit(windows, "‸", new Clip(Text.of("a\nb\r\nc\rd"), false)::paste, "a\r\nb\r\nc\rd‸");
    assertThat(LineEnds.convertPasted(Text.of("a\rb\r\nc\n"), "\n")).hasToString("a\nb\nc\n");
  }
}
