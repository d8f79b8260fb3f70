package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.workspace.buffer.Buffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReopeningTest {
  @TempDir Path root;

  @Test
  void foldsComeBackUnlessTheFileHasChanged() throws IOException {
    Path file = Files.writeString(root.resolve("a b.c"), "f() {\n  a;\n}\ng() {\n  b;\n}\n");
    inNewEditor(file, rig -> rig.press("Alt+-"));
    inNewEditor(
        file,
        rig -> {
          assertThat(rig.screen()).contains("f() { ⋯ 1 line", "b;");
          assertThat(rig.press("Alt+D").text()).startsWith("f() {\n  a;\n}\nf() {");
          rig.press("Ctrl+Z");
        });
    Files.writeString(file, "x;\n\n\n  a;\n}\ng() {\n  b;\n}\n\n");
    inNewEditor(file, rig -> assertThat(rig.screen()).doesNotContain("⋯"));
  }

  @Test
  void aLanguageThatWasSetHoldsUntilTheUsualOneIsSet() throws IOException {
    Path file = Files.writeString(root.resolve("a.c"), "x");
    for (String name : List.of("Python", "Plain text", "C")) {
      Language language =
          Languages.all().stream()
              .filter(each -> each.name().equalsIgnoreCase(name))
              .findAny()
              .orElseThrow();
      inNewEditor(file, rig -> rig.workspace.chooseLanguage(rig.workspace.buffer(), language));
      inNewEditor(
          file,
          rig -> {
            Buffer buffer = rig.type("y").press("Ctrl+S").workspace.buffer();
            assertThat(buffer.language()).isEqualTo(language);
            assertThat(buffer.chosenLanguage().isEmpty()).isEqualTo(name.equals("C"));
          });
    }
  }

  private void inNewEditor(Path file, Consumer<Rig> use) throws IOException {
    try (var rig = new Rig(root)) {
      rig.workspace.open(file);
      use.accept(rig.until(() -> true));
    }
  }
}
