package dev.jted.workspace.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.text.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredListTest {
  @TempDir Path folder;

  @Test
  void versionOneOpensWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("list"), "jted-list 1\na\\nb\\\\n\\r\nsecond\n");
    assertThat(new StoredList(file, 9).entries()).containsExactly("a\nb\\n\r", "second");
  }

  @Test
  void theNewestComeFirstOnceEachUpToTheLimit() throws IOException {
    var list = new StoredList(folder.resolve("new/list"), 3);
    for (String entry : List.of("a", "b", "c\\\n", "d", "b")) {
      list.add(entry);
    }
    assertThat(list.entries()).containsExactly("b", "d", "c\\\n");
  }

  @Test
  void aNewerVersionIsLeftAsItIs() throws IOException {
    Path file = Files.writeString(folder.resolve("list"), "jted-list 2\nfuture\n");
    new StoredList(file, 9).add("now");
    assertThat(file).hasContent("jted-list 2\nfuture\n");
  }

  @Test
  void placesOfVersionOneOpenWhole() throws IOException {
    Path edited = folder.toRealPath().resolve("a b.c");
    Path file = Files.writeString(folder.resolve("places"), "jted-list 1\n12:3 " + edited + "\n");
    assertThat(new CursorPositions(file).of(edited)).contains(new Position(11, 2));
  }
}
