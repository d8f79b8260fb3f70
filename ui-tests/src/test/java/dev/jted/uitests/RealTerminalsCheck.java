package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.task.ProcessId;
import dev.jted.uitests.Desktop.Program;
import java.nio.file.Files;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Real terminals, key presses and xclip. Its name keeps it out of the default run: {@code
 * bin/test-terminals} runs it.
 */
@Execution(ExecutionMode.SAME_THREAD)
class RealTerminalsCheck {
  /** X's number for the key that is / on a US keyboard. */
  private static final int SLASH_KEY = 61;

  @RegisterExtension final Sandbox box = new Sandbox();

  private final Desktop desktop = new Desktop(box);

  @AfterEach
  void closeDesktop() {
    desktop.close();
  }

  @ParameterizedTest
  @EnumSource
  void textAndChordsArrive(Program terminal) {
    edit(terminal, "one\ntwo;\n");
    desktop.press("Down", "ctrl+Delete", "alt+Up", "ctrl+slash", "End");
    desktop.press("shift+a", "Caps_Lock", "b", "shift+c", "Caps_Lock", "exclam", "ctrl+s");
    box.awaitFile("a.c", "// ;ABc!\none\n");
  }

  @ParameterizedTest
  @EnumSource
  void aRussianLayoutTypesItsLetters(Program terminal) {
    box.runShell("setxkbmap ru").succeeded();
    edit(terminal, "\n").press("Cyrillic_yeru", "shift+Cyrillic_zhe");
    box.runShell("setxkbmap us").succeeded();
    desktop.press("ctrl+s");
    box.awaitFile("a.c", "ыЖ\n");
  }

  @Test
  void kittysSuperIsNotAltAndAChordThatItKeepsCanBeFreed() {
    box.write("a.c", "one two\n");
    desktop.open(Program.KITTY, "-o 'map ctrl+shift+left no_op' jted a.c", "a.c");
    desktop.press("Down", "super+Up", "Left", "ctrl+shift+Left", "x", "ctrl+s");
    box.awaitFile("a.c", "one x\n");
  }

  @Test
  void inKittyItsChordsAreWhereAUsKeyboardHasThem() {
    box.runShell("setxkbmap ru").succeeded();
    edit(Program.KITTY, "a\n").press("ctrl+" + SLASH_KEY, "ctrl+Cyrillic_yeru");
    box.awaitFile("a.c", "// a\n");
  }

  @ParameterizedTest
  @EnumSource
  void aClickPlacesTheCursorAndTheTerminalsPasteIsVerbatim(Program terminal) {
    String block = "if (é) {\n    a();\n}";
    box.write("block", block);
    edit(terminal, "one\n").offer("primary", "UTF8_STRING", "block");
    desktop.click(1, 200, 150).press("shift+Insert").awaitTitle("● a.c").press("ctrl+s");
    box.awaitFile("a.c", "one\n" + block);
  }

  @ParameterizedTest
  @EnumSource
  void aCopyOutlivesTheWindow(Program terminal) {
    edit(terminal, "één 🍕\n").press("ctrl+c", "ctrl+q").awaitClosed();
    assertThat(desktop.clipboard()).isEqualTo("één 🍕\n");
  }

  @ParameterizedTest
  @EnumSource
  void textIsPastedFromTheClipboardAndAPictureIsNot(Program terminal) {
    box.write("text", "één").write("picture", "<svg/>");
    edit(terminal, "\n").offer("clipboard", "image/svg+xml", "picture");
    desktop.press("ctrl+v", "1", "ctrl+s");
    box.awaitFile("a.c", "1\n");
    desktop.offer("clipboard", "UTF8_STRING", "text").press("ctrl+v", "ctrl+s");
    box.awaitFile("a.c", "1één\n");
  }

  @ParameterizedTest
  @EnumSource
  void afterAKillTheNextProgramGetsPlainKeysAndNoClicks(Program terminal) {
    box.write("a.c", "\n").write("run", "sh -c 'echo $$ >pid; exec jted a.c'; head -n 1 >typed");
    desktop.open(terminal, "sh run", "a.c").type("x").awaitTitle("● a.c");
    ProcessHandle editor =
        ProcessId.parse(box.read("pid").strip()).flatMap(ProcessId::handle).orElseThrow();
    Await.until("the watchdog", () -> editor.children().findAny().isPresent());
    ProcessHandle watchdog = editor.children().findAny().orElseThrow();
    editor.destroyForcibly();
    Await.until("the watchdog's end", () -> watchdog.info().command().isEmpty());
    desktop.awaitTitle("^(sh|xterm|kitty)$").click(1, 50, 50);
    desktop.press("x", "ctrl+u", "shift+a", "Return");
    box.awaitFile("typed", "A\n");
  }

  @Test
  void theManualsSettingsPassChordsThroughTmuxInXterm() {
    String settings =
        Io.get(() -> Files.readString(Packaged.ROOT.resolve("docs/terminals.md")))
            .lines()
            .filter(line -> line.startsWith("set -"))
            .collect(Collectors.joining("\n"));
    box.write("a.c", "one\ntwo\n")
        .write(
            "tmux.conf",
            settings
                + "\nset -g set-titles on\nset -g set-titles-string '#T'\nset -g destroy-unattached on\n");
    desktop.open(Program.XTERM, "tmux -S socket -f tmux.conf new jted a.c", "a.c");
    desktop.press("x", "ctrl+z", "ctrl+shift+z", "alt+s", "End", "c", "Return");
    box.awaitFile("a.cc", "xone\ntwo\n");
  }

  private Desktop edit(Program terminal, String text) {
    box.write("a.c", text);
    return desktop.open(terminal, "jted a.c", "a.c");
  }
}
