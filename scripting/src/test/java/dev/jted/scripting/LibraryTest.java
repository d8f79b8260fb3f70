package dev.jted.scripting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.jted.scripting.Library.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryTest {
  @TempDir private Path settings;

  private Library library() {
    return new Library(settings.resolve("transforms"));
  }

  @Test
  void everyShippedFileIsListedDescribedAndValid() throws Exception {
    Path shipped = Path.of(Library.class.getResource("transforms").toURI());
    assertThat(library().list())
        .extracting(entry -> entry.name() + ".js")
        .containsExactlyInAnyOrder(shipped.toFile().list());
    for (Entry entry : library().list()) {
      assertThat(entry.description()).isNotEmpty();
      Transform.of(entry.source(), entry.name()).check();
    }
  }

  @Test
  void aSavedScriptIsAPlainFileThatShadowsAShippedOne() throws IOException {
    library().save("trim", "old");
    Path file = library().save("trim", "/** Mine */\nline");
    assertThat(file).hasFileName("trim.js").hasContent("/** Mine */\nline");
    assertThat(file.getParent().toFile().list()).containsExactly("trim.js");
    assertThat(library().list())
        .filteredOn(entry -> entry.name().equals("trim"))
        .containsExactly(new Entry("trim", "Mine", "/** Mine */\nline", false));
  }

  @Test
  void savingKeepsALink() throws IOException {
    Path real = Files.writeString(settings.resolve("dotfile.js"), "old");
    Files.createDirectory(settings.resolve("transforms"));
    Files.createSymbolicLink(settings.resolve("transforms/mine.js"), real);
    assertThat(library().save("mine", "new")).isSymbolicLink();
    assertThat(real).hasContent("new");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "../up", "a/b", ".hidden", "a\033b"})
  void aNameThatIsNotPlainIsRefused(String name) {
    assertThatIOException()
        .isThrownBy(() -> library().save(name, ""))
        .withMessageContaining("name");
    assertThat(library().find(name)).isEmpty();
    assertThat(settings).isEmptyDirectory();
  }
}
