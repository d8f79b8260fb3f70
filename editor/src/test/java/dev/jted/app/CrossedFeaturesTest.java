package dev.jted.app;

import static dev.jted.lsp.ScriptedServer.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.jted.edit.Insertion;
import dev.jted.file.save.SafeSave;
import dev.jted.lsp.wire.Json;
import dev.jted.terminal.input.Input;
import dev.jted.text.History;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.ui.completion.SnippetStops;
import dev.jted.ui.dialog.Question;
import dev.jted.workspace.buffer.Buffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Mixes edits, cursors, folds, snippets, formatting, outside writes, reloads and saves at random,
 * since faults lie where two features meet.
 */
class CrossedFeaturesTest extends ServedRig {
  private static final int STEPS = 250;
  private static final String FIRST =
      "f(a) {\r\n  é=1;\r\n  if (b) {\r\n\tc=\"\\\\é\";\n  }\r\n}\r\n".repeat(3) + "end=0";
  private static final List<String> EDITS =
      List.of(
          "x",
          "=",
          "(",
          "Space",
          "Enter",
          "Tab",
          "Backspace",
          "Delete",
          "Ctrl+K",
          "Ctrl+X",
          "Ctrl+V",
          "Alt+D",
          "Ctrl+/",
          "Alt+Up",
          "Alt+Down",
          "Ctrl+Z",
          "Ctrl+Y");
  private static final List<String> CURSORS =
      List.of(
          "Up",
          "Down",
          "Down",
          "End",
          "Home",
          "Shift+Left",
          "Ctrl+Alt+Down",
          "Ctrl+Home",
          "Escape");
  private static final List<String> FOLDS = List.of("Alt+-", "Alt+-", "Alt+=", "Alt+0");
  private static final List<String> SNIPPETS =
      List.of("let ${1:a}$0", "g(${1:a ${2:b}}, $1) {\n\t$0\n}", "$1$2");

  private Random random;
  private Buffer buffer;

  /** What another program wrote last, until it is in the buffer or the user has given it up. */
  private volatile String foreign = "";

  private volatile boolean writesWhileFormatting;
  private int writes;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Integer.getInteger("crossed.seeds", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingIsOverwrittenUnaskedAndUndoGivesTheFirstBytes(long seed) throws Exception {
    random = new Random(seed);
    server.answering("textDocument/formatting", _ -> format());
    serve(
        FIRST,
        "format-on-save = true",
        "trim-on-save = true",
        "auto-close = true",
        "auto-complete = false",
        "system-clipboard = false");
    buffer = rig.workspace.buffer();
    buffer.document().onCommit(commit -> noteReload(commit.after()));
    for (int step = 0; step < STEPS; step++) {
      act();
      noteReload(buffer.saved().text());
      String unseen = foreign;
      assertThat(unseen.isEmpty() || read("a.c").equals(unseen))
          .as("step %d keeps the other program's bytes", step)
          .isTrue();
    }
    History history = buffer.document().history();
    while (history.current() != 0) {
      rig.press("Ctrl+Z");
    }
    var bytes = new ByteArrayOutputStream();
    SafeSave.encoded(buffer.text(), buffer.format()).writeTo(bytes);
    assertThat(bytes.toByteArray()).isEqualTo(Utf8.encode(FIRST));
  }

  private void act() throws IOException {
    switch (random.nextInt(16)) {
      case 0, 1, 2 -> rig.press(pick(CURSORS));
      case 3, 4 -> rig.press(pick(FOLDS));
      case 5 -> insertSnippet();
      case 6 -> {
        rig.press("Alt+Shift+F");
        rig.until(() -> !rig.notice().isEmpty() && !rig.notice().startsWith("Waiting"));
      }
      case 7 -> writeFromOutside();
      case 8 -> {
        if (random.nextBoolean()) {
          rig.run("file.reload");
        } else {
          rig.send(new Input.Focused());
        }
      }
      case 9, 10 -> save();
      default -> rig.press(pick(EDITS));
    }
  }

  private void insertSnippet() {
    String source = pick(SNIPPETS);
    Insertion insertion =
        Insertion.of(
            rig.workspace.view().state(),
            rig.workspace.view().selection().primary(),
            source,
            true,
            List.of());
    rig.workspace.view().apply(insertion.edit(), "Complete");
    SnippetStops.begin(rig.editor.ui(), insertion.stops());
    rig.type("y").press("Tab");
  }

  private void save() throws IOException {
    writesWhileFormatting = random.nextInt(3) == 0;
    int asked = server.heard("textDocument/formatting").size();
    rig.press("Ctrl+S")
        .until(
            () -> server.heard("textDocument/formatting").size() > asked && !writesWhileFormatting);
    while (rig.editor.ui().stack().focused() instanceof Question) {
      String answer = pick(List.of("o", "r", "Escape"));
      if (random.nextInt(3) == 0) {
        // The question was about an earlier version, so its answer gives up nothing of this one.
        writeFromOutside();
      } else if (answer.equals("o")) {
        foreign = "";
      }
      rig.press(answer);
    }
  }

  private Json format() {
    if (writesWhileFormatting) {
      assertThatCode(this::writeFromOutside).doesNotThrowAnyException();
      writesWhileFormatting = false;
    }
    String text = server.copy(file("a.c")).orElseThrow();
    return Json.of(List.of(edit(0, 0, 1_000_000, 0, text.replaceAll(" *= *", " = "))));
  }

  private synchronized void writeFromOutside() throws IOException {
    foreign = "theirs" + writes++ + "=1;\n" + FIRST.replace("\r", writes % 2 == 0 ? "" : "\r");
    Files.move(write("next", foreign), file("a.c"), StandardCopyOption.ATOMIC_MOVE);
  }

  private void noteReload(Text text) {
    if (text.toString().equals(foreign)) {
      foreign = "";
    }
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
