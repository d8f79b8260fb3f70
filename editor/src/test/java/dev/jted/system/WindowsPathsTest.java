package dev.jted.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.jted.failure.Refusal;
import dev.jted.file.disk.PathText;
import dev.jted.text.Position;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that may be no path, on an in-memory file system with Windows' rules. */
class WindowsPathsTest {
  @AutoClose private final FileSystem disk = Jimfs.newFileSystem(Configuration.windows());
  private final Path work = disk.getPath("C:\\work");
  private final Environment environment = new Environment(work, Map.of("HOME", "C:\\me"));

  @BeforeEach
  void makeAFile() throws IOException {
    Files.createFile(work.resolve("a.txt"));
  }

  @ParameterizedTest
  @CsvSource({
    "a.txt:3, C:\\work\\a.txt, 3",
    "a.txt:3:7:, C:\\work\\a.txt, 3:7",
    "a.txt:, C:\\work\\a.txt, ''",
    "new.txt:3, C:\\work\\new.txt, 3",
    "C:\\work\\a.txt, C:\\work\\a.txt, ''",
    "C:/work/a.txt:3:7, C:\\work\\a.txt, 3:7",
    "..\\work\\a.txt:3, C:\\work\\a.txt, 3",
    "~/b.txt:3, C:\\me\\b.txt, 3"
  })
  void aPlaceIsTakenOffAName(String typed, String file, String place) {
    assertThat(Located.of(typed, environment))
        .isEqualTo(new Located(disk.getPath(file), Position.parse(place)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a:b", "<stdin>", "a?.txt", "*.c", "a|b", "\"a\"", "a\0b", "a \\b"})
  void aNameThatIsNoPathMatchesNothingOrIsRefused(String name) {
    assertThat(PathText.resolve(work, name)).isEmpty();
    assertThat(PathText.absolute(disk, "C:\\" + name)).isEmpty();
    assertThat(environment.exists(name)).isFalse();
    assertThatThrownBy(() -> Located.of(name + ":3", environment))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith(
            "Cannot use the name " + name + ": that is not a valid file name (");
  }

  @Test
  void aBackslashAtTheEndMeansAFolder() {
    assertThatThrownBy(() -> environment.resolveFile("new\\")).hasMessage("new\\: no such folder");
  }

  @Test
  void aHomeThatIsNoPathIsNoHome() {
    var quoted = new Environment(work, Map.of("HOME", "\"C:\\me\""));
    assertThat(quoted.display(disk.getPath("C:\\me\\a"))).isEqualTo("C:\\me\\a");
    assertThat(environment.display(disk.getPath("C:\\me\\a"))).isEqualTo("~/a");
  }

  @Test
  void aVariableThatIsNoPathCountsAsUnset() {
    assertThat(Folders.of(Map.of("HOME", "/a\0", "XDG_CACHE_HOME", "/b\0")))
        .isEqualTo(Folders.of(Map.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a.txt", "jar:file:///a!/b", "file:a", "file:///a b", "file:///%00"})
  void aStoredUriMayBeNoPath(String uri) {
    assertThat(PathText.ofUri(uri)).isEmpty();
  }
}
