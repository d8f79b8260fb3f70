package dev.jted.file.disk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class FolderWatchTest {
  @TempDir Path folder;

  /** What the file held at each call. */
  private final BlockingQueue<String> seen = new LinkedBlockingQueue<>();

  private Path file;
  private FolderWatch watch;

  @BeforeEach
  void createWatch() {
    file = folder.resolve("x/y/file");
    watch = new FolderWatch(() -> seen.add(read()));
  }

  @AfterEach
  void closeWatch() {
    watch.close();
  }

  @Test
  void aFolderIsFollowedAsItComesGoesAndIsReplaced() throws Exception {
    watch.watch(Set.of(file.getParent()));
    after("mkdir -p x/y; printf one > x/y/file", "one");
    after("printf two > x/y/file", "two");
    after("rm -r x", "missing");
    after("mkdir -p x/y; printf three > x/y/file", "three");
    after("mv x/y x/z; mkdir x/y; printf four > x/y/file", "four");
    after("printf five > x/y/file", "five");
  }

  @Test
  void aNewSetTakesThePlaceOfTheOld() throws Exception {
    watch.watch(Set.of(folder));
    after("true", "missing");
    watch.watch(Set.of(file.getParent()));
    after("mkdir -p x/y; printf one > x/y/file", "one");
    after("printf two > x/y/file", "two");
  }

  @Test
  void aBurstGivesFewCalls() throws Exception {
    Files.createDirectories(file.getParent());
    watch.watch(Set.of(file.getParent()));
    seen.take();
    ChildJvm.shell(folder, "cd x/y; for i in $(seq 1000); do : > $i; done; printf end > file");
    ChildJvm.await(() -> seen.contains("end"));
    assertThat(seen).hasSizeLessThan(200);
  }

  private void after(String script, String expected) throws Exception {
    ChildJvm.shell(folder, script);
    ChildJvm.await(() -> expected.equals(seen.poll()));
  }

  private String read() {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      return "missing";
    }
  }
}
