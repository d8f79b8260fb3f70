package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Mouse;
import dev.jted.terminal.input.Paste;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.settings.Option;
import dev.jted.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a recording says, and that a replay does what the keys did. A ~ starts text to type. */
class MacroRecordingTest {
  private static final String TEXT =
      """
      int alpha = f(1, 2);
      int alphabet = g("x", 3); // alpha

      if (beta) {
        alpha++;
      }
      """
          .replace("\n", "\r\n");

  @AutoClose private Rig rig;
  private Buffer buffer;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    rig.workspace.apply(Settings.DEFAULT.with(Option.SYSTEM_CLIPBOARD, false));
    buffer = rig.workspace.open(Files.writeString(root.resolve("work/a.c"), TEXT));
    rig.editor.draw();
  }

  private void act(String keys) {
    for (String key : keys.strip().split(" +", -1)) {
      if (key.startsWith("~")) {
        rig.type(key.substring(1));
      } else {
        rig.press(key);
      }
    }
  }

  private String script() {
    String source = rig.press("Alt+Shift+M").text();
    rig.workspace.show(buffer);
    return source.strip().replace("editor.", "").replace("\n", " ");
  }

  private void rewind() {
    rig.editor.ui().stack().closeDock();
    rig.workspace.show(buffer);
    buffer.document().travel(0);
    rig.workspace.view().select(Selection.START);
  }

  private void assertReplaysAlike(String what) {
    String text = rig.text();
    Selection selection = rig.workspace.view().selection();
    rewind();
    rig.press("F6");
    assertThat(rig.notice()).as(what).doesNotContain("stopped", "Internal");
    assertThat(rig.text()).as(what).isEqualTo(text);
    assertThat(rig.workspace.view().selection()).as(what).isEqualTo(selection);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ~f("it's") Right Right             | type('f("it\\'s")'); run('move.right', { times: 2 });
          ~if(a){ Enter ~b;                  | type('if(a){'); run('edit.newline'); type('b;');
          Ctrl+R ~beta Escape ~x             | find('beta'); type('x');
          Ctrl+R ~alpha Enter Escape F3      | find('alpha'); findNext('alpha'); findNext('alpha');
          Ctrl+R ~nowhere Escape ~x          | type('x');
          Ctrl+R Alt+R ~\\d Escape Shift+F3  | find('\\\\d', { regex: true }); findPrevious('\\\\d', { regex: true, wrap: true });
          Ctrl+R ~int Tab ~long Enter Escape | find('int'); replaceMatch('int', 'long'); findNext('int');
          Ctrl+R Alt+W ~alpha Tab ~a Alt+A   | replaceAll('alpha', 'a', { wholeWord: true });
          Ctrl+L Ctrl+R ~a Tab ~o Alt+A      | run('select.line'); replaceAll('a', 'o', { inSelection: true });
          Ctrl+D Ctrl+C End Ctrl+V           | run('cursor.next-match'); run('edit.copy'); run('move.end'); run('edit.paste');
          Ctrl+Alt+Down ~u                   | run('cursor.below'); type('u');
          End ~be Ctrl+Space                 | run('move.end'); type('be'); complete('beta');
          End ~al Ctrl+Space ~p Down Enter   | run('move.end'); type('alp'); complete('alphabet');
          Ctrl+G ~x Enter Backspace ~4 Enter | run('jump.line'); answer('4');
          Ctrl+G ~4 Escape ~x                | type('x');
          Ctrl+F ~beta) Enter                | run('search.buffers'); answer('beta)');
          Ctrl+D Ctrl+E ~case.upper Enter    | run('cursor.next-match'); run('case.upper');
          ~a End ~oops Left Ctrl+Z ~b        | type('a'); run('move.end'); type('b');
          F1 Escape Ctrl+B Ctrl+B ~x         | type('x');
          Ctrl+R ~beta Escape Alt+, ~x       | find('beta'); run('jump.back'); type('x');
          """)
  void theScriptReadsWellAndReplaysAlike(String keys, String script) {
    act("Alt+M " + keys + " Alt+M");
    assertReplaysAlike(keys);
    assertThat(script()).isEqualTo(script);
  }

  @Test
  void randomKeysReplayAlike() {
    List<String> moves =
        List.of(
            ("~a,~(,~\",~),~{,~},~é🍕,Space,Enter,Tab,Backspace,Delete,Left,Right,Up,Down,Home,End,"
                    + "Shift+Down,Ctrl+Shift+Right,Ctrl+D,Ctrl+Alt+Down,Escape,Ctrl+K,Alt+D,Alt+Up,"
                    + "Ctrl+/,Alt+E,Ctrl+C Down Ctrl+V,Ctrl+X End Ctrl+V,Ctrl+Z,Ctrl+Z,F3,Shift+F3,"
                    + "Ctrl+R ~al Escape,Ctrl+R ~t Enter Escape,Ctrl+R ~zz Escape,Ctrl+G ~2 Enter,"
                    + "Ctrl+R ~a Tab ~b Enter Escape,Ctrl+R ~1 Tab ~22 Alt+A Escape,"
                    + "Space ~alp Ctrl+Space Enter")
                .split(","));
    var random = new Random(1);
    for (int round = 0; round < Integer.getInteger("macro.rounds", 25); round++) {
      rewind();
      var keys = new StringBuilder("~x");
      random.ints(15, 0, moves.size()).forEach(i -> keys.append(' ').append(moves.get(i)));
      act("Alt+M " + keys + " ~y");
      assertThat(rig.screen()).as("%s", keys).contains("RECORDING");
      rig.press("Alt+M");
      assertReplaysAlike(keys.toString());
    }
  }

  @Test
  void aPasteKeepsEveryByte() {
    rig.press("Alt+M").send(new Paste(Text.of("{\n'\"\\\033\udcff\u2028"))).press("Alt+M");
    assertReplaysAlike("a paste");
    assertThat(script()).isEqualTo("paste('{\\n\\'\"\\\\\\u{1b}\\u{dcff}\\u{2028}');");
  }

  @Test
  void aRowThatIsNotTheFirstIsChosenByItsText() {
    act("Alt+M Ctrl+F ~alpha++ Backspace Backspace");
    rig.until(() -> rig.screen().contains("3 hits in 1 file "));
    act("Down Enter Alt+M");
    assertReplaysAlike("a picker");
    assertThat(script()).startsWith("run('search.buffers'); answer('alpha', 'a.c:");
  }

  @Test
  void aClickIsRefusedAndTheRecordingGoesOn() {
    rig.press("Alt+M", "x").send(new Mouse(Mouse.Action.PRESS, 10, 2, false, false, false));
    assertThat(rig.notice()).contains("cannot record the mouse");
    assertThat(rig.press("y").text()).startsWith("xyint");
    assertThat(rig.screen()).contains("RECORDING", "Alt+M stop recording");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Right Ctrl+Z               | before its recording began
          ~b Ctrl+C Ctrl+Z           | past a copy
          ~b Ctrl+Z Ctrl+Y           | cannot record "Redo"
          Ctrl+L Ctrl+R ~a Enter     | in selection
          F6                         | Stop recording first
          Alt+J                      | does not record what you do here
          """)
  void whatCannotBeRepeatedIsRefused(String keys, String words) {
    act("~a Alt+M " + keys);
    assertThat(rig.notice()).contains(words);
    assertThat(rig.screen()).contains("RECORDING");
  }

  @Test
  void aChangeThatNoStepExplainsEndsTheRecording() {
    act("Alt+M ~x Alt+K ~buffer.text='' Enter");
    assertThat(rig.notice()).contains("cannot repeat the last change", "Recorded 1 step");
    assertThat(rig.screen()).doesNotContain("RECORDING");
    assertThat(script()).isEqualTo("type('x');");
  }

  @Test
  void soDoesOneThatComesBetweenKeys() {
    act("Alt+M ~x");
    buffer.document().edit(ChangeSet.of(Change.insert(5, "late")), "Reload", EditOrigin.DISK);
    assertThat(rig.press("y").notice()).contains("cannot repeat the last change");
    assertThat(rig.text()).startsWith("xyint");
    assertThat(script()).isEqualTo("type('x');");
  }

  @Test
  void anEmptyRecordingKeepsTheEarlierMacro() {
    act("Alt+M ~x Alt+M Alt+M Ctrl+G Alt+M");
    assertThat(rig.notice()).contains("The earlier macro stays");
    assertThat(script()).isEqualTo("type('x');");
  }
}
