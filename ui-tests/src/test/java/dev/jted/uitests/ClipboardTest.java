package dev.jted.uitests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Selecting, copying and pasting. */
class ClipboardTest {
  @RegisterExtension final Sandbox box = new Sandbox().size(80, 24);

  @Test
  void selectionsAndWholeLinesGoToTheInnerClipboardAndToTheTerminal() {
    Terminal editor = box.write("a.txt", "één two\nthree\n").edit("a.txt");
    editor
        .press("Ctrl+Shift+Right")
        .awaitThat(
            screen ->
                assertThat(screen.styleOf("één").background())
                    .isNotEqualTo(screen.styleOf("two").background()));
    editor.press("Ctrl+C");
    Await.until("the copy by OSC 52", () -> editor.clipboard().equals("één"));
    editor.press("End", "Ctrl+V").await("1 één twoéén");
    editor.press("Down", "Ctrl+X", "Up", "Right", "Ctrl+V", "Ctrl+S");
    box.awaitFile("a.txt", "three\néén twoéén\n");
    editor.press("Ctrl+Home", "Ctrl+L", "Delete").await("1 één");
    editor.press("Ctrl+A").type("all").press("Ctrl+S");
    box.awaitFile("a.txt", "all");
  }

  @Test
  void theDesktopsClipboardIsWrittenAndRead() {
    box.write(
        "mocks/xclip", "#!/bin/sh\ncase $* in *-o*) cat \"$CLIP\" ;; *) cat > \"$CLIP\" ;; esac\n");
    Steps.useMocks(box.env("DISPLAY", "mock").env("CLIP", box.path("clip").toString()));
    Terminal editor = box.write("a.txt", "mine\r\n").edit("a.txt").press("Shift+End", "Ctrl+C");
    box.awaitFile("clip", "mine");
    box.write("clip", "from\nelsewhere");
    editor.press("Ctrl+V", "Ctrl+S");
    box.awaitFile("a.txt", "from\r\nelsewhere\r\n");
  }

  @Test
  void aBrokenDesktopClipboardFallsBackToTheInnerOne() {
    Steps.useMocks(box.write("mocks/xclip", "#!/bin/sh\nexit 1\n").env("DISPLAY", "mock"));
    box.write("a.txt", "line\n").edit("a.txt").press("Ctrl+C", "Ctrl+V", "Ctrl+S");
    box.awaitFile("a.txt", "line\nline\n");
  }

  @Test
  void aPasteOfTenMegabytesGoesInVerbatimAsOneEditWithTheFilesLineEnds() {
    String pasted =
        Steps.numbered("\t  if (x[%06d] == \"é\") { // nothing is closed or indented", 170_000);
    Terminal editor = box.write("a.js", "end\r\n").edit("a.js").paste(pasted);
    editor.await("Ln 170001, Col 1").press("Ctrl+S").await("Saved");
    assertThat(box.path("a.js"))
        .hasBinaryContent((pasted + "end\n").replace("\n", "\r\n").getBytes(UTF_8));
    editor.press("Ctrl+Z", "Ctrl+S");
    box.awaitFile("a.js", "end\r\n");
  }

  @Test
  void aCopyJustBeforeQuittingArrivesAndOutlivesAHangUp() {
    box.write(
        "mocks/xclip",
        "#!/bin/sh\ncat >clip\n(while [ -e clip ] && ! [ -e go ]; do sleep 0.1; done; echo >alive) &\n");
    Steps.useMocks(box.env("DISPLAY", "mock"));
    box.write("a.txt", "line\n").edit("a.txt").press("Ctrl+C", "Ctrl+Q").awaitExit();
    assertThat(box.read("clip")).isEqualTo("line\n");
    box.write("go", "").awaitFile("alive", "\n");
  }

  @Test
  void binaryDataIsNotPasted() {
    box.write("mocks/xclip", "#!/bin/sh\nprintf '\\211PNG\\0\\0'\n");
    Steps.useMocks(box.env("DISPLAY", "mock"));
    box.edit().press("Ctrl+V").await("The clipboard holds binary data", "Ln 1, Col 1");
  }
}
