package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Mouse;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project's panes and tabs, from one run to the next. */
class SessionTest {
  @TempDir Path root;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.createDirectories(root.resolve("work"));
    for (String name : List.of("a", "b", "c")) {
      Files.writeString(
          file(name),
          IntStream.rangeClosed(1, 200)
              .mapToObj(line -> name + " line " + line + "\n")
              .collect(Collectors.joining()));
    }
  }

  @Test
  void theScreenComesBackAsItWasLeft() throws IOException {
    String before;
    try (Rig rig = start("a", "b", "c")) {
      rig.press("PgDn", "PgDn", "Up", "End", "Alt+4", "Alt+Left", "Ctrl+N", "Ctrl+N", "PgDn");
      rig.send(new Mouse(Mouse.Action.PRESS, 40, 3, false, false, false));
      rig.send(new Mouse(Mouse.Action.DRAG, 27, 3, false, false, false));
      before = rig.screen();
    }
    try (Rig rig = start()) {
      assertThat(rig.press("F11").screen()).isEqualTo(before);
    }
  }

  @Test
  void onlyTheFocusedFileIsReadBeforeTheFirstFrameAndAHiddenOneWhenShown() throws IOException {
    try (Rig rig = start("a", "b", "c")) {
      rig.press("Alt+2", "Alt+Left");
    }
    try (Rig rig = start()) {
      assertThat(read(rig)).containsExactly("b");
      assertThat(read(rig.press("Right"))).containsExactly("b", "c");
      assertThat(rig.run("tab.pick").type("a").press("Enter").text()).startsWith("a line 1");
    }
  }

  @Test
  void aTabThatIsNeverShownKeepsItsCursor() throws IOException {
    try (Rig rig = start("a", "b")) {
      rig.press("Down", "Down", "Right", "Alt+Left");
    }
    start().close();
    try (Rig rig = start()) {
      assertThat(rig.press("Alt+Right").screen()).contains("Ln 3, Col 2");
    }
  }

  @Test
  void aHiddenTabIsOpenedInPlaceWithItsOwnEncodingAndLineEnds() throws IOException {
    Files.writeString(file("w.py"), "\uFEFFif x:\r\n  é\r\n");
    start("w.py", "a").close();
    try (Rig rig = start()) {
      assertThat(rig.workspace.find(file("w.py"))).isEmpty();
      assertThat(rig.workspace.open(file("w.py")).language().id()).isEqualTo("python");
      assertThat(names(rig)).containsExactly("w.py", "a");
      rig.press("End", "Enter").type("y").press("Ctrl+S");
    }
    assertThat(Files.readString(file("w.py"))).isEqualTo("\uFEFFif x:\r\n  y\r\n  é\r\n");
  }

  @Test
  void aLargeFileGetsItsCursorOnceItHasLoaded() throws IOException {
    Files.writeString(file("big"), "0123456789\n".repeat(500_000));
    try (Rig rig = start("big")) {
      rig.press("Ctrl+End", "Up");
    }
    start().close();
    try (Rig rig = start()) {
      while (rig.workspace.buffer().isLoading()) {
        rig.workspace.tasks().runBatch();
      }
      assertThat(rig.press("Right").screen()).contains("Ln 500000, Col 2");
    }
  }

  @Test
  void whoeverWaitsForAHiddenTabHasItRead() throws IOException {
    start("a", "b", "c").close();
    try (Rig rig = start()) {
      Files.delete(file("b"));
      assertThat(read(rig.press("Ctrl+F"))).containsExactly("a", "c");
      assertThat(names(rig)).containsExactly("a", "c");
    }
  }

  @Test
  void filesThatAreGoneOrNoLongerFilesLoseTheirTabs() throws Exception {
    Files.writeString(file("d"), "");
    start("a", "b", "c", "d").close();
    for (String name : List.of("b", "c", "d")) {
      Files.delete(file(name));
    }
    Files.createDirectory(file("c"));
    assertThat(new ProcessBuilder("mkfifo", file("d").toString()).start().waitFor()).isZero();
    try (Rig rig = start()) {
      assertThat(names(rig)).containsExactly("a");
      assertThat(rig.text()).startsWith("a line 1");
    }
  }

  @Test
  void aTabWhoseFileGoesBeforeItIsShownClosesAndSaysWhy() throws IOException {
    start("a", "b", "c").close();
    try (Rig rig = start()) {
      Files.delete(file("b"));
      assertThat(rig.press("Alt+Left").notice()).startsWith("Cannot open b: ");
      assertThat(names(rig)).containsExactly("a", "c");
      assertThat(rig.text()).startsWith("a line 1");
    }
  }

  @Test
  void anyNameComesBack() throws IOException {
    Path notUtf8 = Path.of(URI.create(root.resolve("work").toUri() + "caf%E9"));
    List<Path> files = List.of(file("tab 1:1\npane 0"), file("%41 #?\\"), notUtf8);
    try (Rig rig = start()) {
      for (Path file : files) {
        rig.workspace.open(Files.writeString(file, "x"));
      }
    }
    try (Rig rig = start()) {
      assertThat(rig.workspace.buffers().stream().flatMap(buffer -> buffer.path().stream()))
          .containsExactlyElementsOf(files);
    }
  }

  @Test
  void aFileNeverGetsTwoBuffers() throws IOException {
    start("a", "b", "c").close();
    Files.delete(file("b"));
    Files.createSymbolicLink(file("b"), file("a"));
    try (Rig rig = start()) {
      assertThat(names(rig)).containsExactly("a", "c");
      rig.press("Alt+S", "Backspace").type("a").press("Enter", "y");
      assertThat(names(rig)).containsExactly("a");
      assertThat(rig.text()).startsWith("c line 1");
    }
  }

  @Test
  void aHiddenTabFollowsItsFileThroughARename() throws IOException {
    start("a", "b").close();
    try (Rig rig = start()) {
      rig.wiring.browser().show(root.resolve("work"));
      rig.press("F2", "End").type("z").press("Enter");
      assertThat(names(rig)).containsExactly("az", "b");
      assertThat(rig.workspace.open(file("az")).text().toString()).startsWith("a line 1");
    }
  }

  @Test
  void closingAllTabsIsRemembered() throws IOException {
    start("a", "b").close();
    try (Rig rig = start()) {
      rig.run("file.close-all");
    }
    assertThat(restored()).containsExactly("Untitled");
  }

  @Test
  void anEditorThatStayedEmptyLeavesTheSessionOfAnother() throws IOException {
    Rig idle = start();
    start("a", "b").close();
    idle.close();
    assertThat(restored()).containsExactly("a", "b");
  }

  @Test
  void aStartWithSeveralFilesFoundsASessionButReplacesNone() throws IOException {
    editFiles("a");
    assertThat(restored()).containsExactly("Untitled");
    editFiles("a", "b");
    editFiles("b", "c");
    assertThat(restored()).containsExactly("a", "b");
  }

  @Test
  void aDamagedSessionIsReplacedAndOneOfALaterVersionIsKept() throws IOException {
    start("a", "b").close();
    Path stored = stored();
    assertThat(Files.getPosixFilePermissions(stored))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    String whole = Files.readString(stored);
    for (String damaged :
        List.of(
            "\0\1",
            whole.substring(0, whole.indexOf("pane")),
            whole.replace("single", "grid"),
            whole.replace("file:", "jar:file:"),
            whole.replace("1:1", "-1"),
            whole.replace("pane 1\n", ""))) {
      Files.writeString(stored, damaged);
      start("c").close();
      assertThat(restored()).containsExactly("c");
    }
    String later = whole.replace("jted-session 1", "jted-session 2");
    Files.writeString(stored, later);
    assertThat(restored()).containsExactly("Untitled");
    start("c").close();
    assertThat(stored).hasContent(later);
  }

  @Test
  void theOldestProjectsAreForgotten() throws IOException {
    start("a").close();
    Path folder = stored().getParent();
    Files.delete(stored());
    for (int i = 0; i < 120; i++) {
      assertThat(Files.createFile(folder.resolve("old" + i)).toFile().setLastModified(i * 1000L))
          .isTrue();
    }
    start("b").close();
    assertThat(folder.toFile().list()).hasSize(100).contains("old21").doesNotContain("old20");
    assertThat(restored()).containsExactly("b");
  }

  @Test
  void theOptionTurnsOffBothReadingAndWriting() throws IOException {
    start("a").close();
    try (var rig = new Rig(root)) {
      rig.workspace.use(rig.workspace.settings().with(Option.SESSIONS, false));
      rig.workspace.session().resume();
      rig.workspace.open(file("b"));
      assertThat(names(rig)).containsExactly("b");
    }
    assertThat(restored()).containsExactly("a");
  }

  /** A start with no arguments, after which the user opens some files. */
  private Rig start(String... opened) throws IOException {
    var rig = new Rig(root);
    rig.workspace.session().resume();
    Stream.of(opened).map(this::file).forEach(rig.workspace::open);
    rig.editor.draw();
    return rig;
  }

  private void editFiles(String... names) throws IOException {
    try (var rig = new Rig(root)) {
      Stream.of(names).map(this::file).forEach(rig.workspace::open);
      rig.workspace.session().offer();
    }
  }

  private List<String> restored() throws IOException {
    try (Rig rig = start()) {
      return names(rig);
    }
  }

  private Path stored() throws IOException {
    try (Stream<Path> files = Files.list(root.resolve("home/.local/state/jted/sessions"))) {
      return files.findAny().orElseThrow();
    }
  }

  private Path file(String name) {
    return root.resolve("work").resolve(name);
  }

  private static List<String> names(Rig rig) {
    return rig.workspace.buffers().stream().map(Buffer::name).toList();
  }

  private static List<String> read(Rig rig) {
    return rig.workspace.buffers().stream()
        .filter(buffer -> !buffer.text().isEmpty())
        .map(Buffer::name)
        .toList();
  }
}
