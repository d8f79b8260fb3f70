package dev.jted.edit;

import static dev.jted.edit.Marked.assertEdit;
import static dev.jted.edit.Marked.assertSelects;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.edit.cursor.Cursors;
import dev.jted.edit.cursor.Motion;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "hello|你好|world",
        "abc|привет|αβγ",
        "サーバー|を|起動|する",
        "v2|第|3|章",
        "한글|abc",
        "cafe\u0301|中",
        "naïve2straße",
        "user_名前",
        "файл2"
      })
  void aChangeOfScriptEndsAWord(String words) {
    Text text = Text.of(words.replace("|", ""));
    long start = 0;
    for (String word : words.split("\\|", -1)) {
      long end = start + Text.of(word).length();
      assertThat(Words.nextStop(text, start)).isEqualTo(end);
      assertThat(Words.previousStop(text, end)).isEqualTo(start);
      assertThat(Words.around(text, start)).isEqualTo(new Range(start, end));
      start = end;
    }
  }

  @Test
  void deletingAndSelectingStopThereToo() {
    assertEdit("hello你好world‸", Motion.WORD_LEFT::delete, "hello你好‸");
    assertSelects("hello你‸好world", Cursors::words, "hello«你好»world");
  }

  @Test
  void completionTakesTheWordOfTheLastScript() {
    State state = Marked.parse("调用foobar函数 再fo‸函数", Marked.CODE);
    assertThat(Completion.candidates(state, List.of())).containsExactly("foobar");
  }
}
