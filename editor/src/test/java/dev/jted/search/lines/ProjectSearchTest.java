package dev.jted.search.lines;

import static dev.jted.search.Samples.DECODER;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.highlight.Language;
import dev.jted.highlight.Languages;
import dev.jted.search.Samples;
import dev.jted.task.Interrupts;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class ProjectSearchTest {
  @TempDir Path root;

  @Test
  void searchesTextFilesHoweverTheyWereSaved() throws IOException {
    write("plain", "x\nclé\n");
    write("sub/crlf", "x\r\nclé\r\n");
    Files.writeString(root.resolve("wide"), "x\nclé\n", UTF_16);
    write("binary", "\0\nclé\n");
    write("ignored", "clé");
    write(".gitignore", "ignored");
    assertThat(find("clé")).containsExactly("plain:1:clé", "wide:1:clé", "sub/crlf:1:clé");
  }

  @Test
  void unsavedBuffersStandInForTheirFiles() throws IOException {
    Path file = write("src/a", "key on disk");
    Path alias = Files.createSymbolicLink(root.resolve("alias"), file.getParent());
    var unsaved =
        List.of(
            new BufferSnapshot("a", alias.resolve("a"), Text.of("key 1"), Languages.PLAIN),
            new BufferSnapshot("b", root.resolve("new/b"), Text.of("key 2"), Languages.PLAIN),
            new BufferSnapshot("untitled", null, Text.of("key 3"), Languages.PLAIN),
            new BufferSnapshot(
                "c", root.resolveSibling("elsewhere"), Text.of("key 4"), Languages.PLAIN));
    try (var search = LineSearch.inProject(root, unsaved, WorkingSet.NONE, DECODER)) {
      assertThat(search.await("key", 9))
          .map(hit -> hit.name() + " " + hit.buffer())
          .containsExactly("untitled 2", "new/b 1", "src/a 0");
    }
  }

  @Test
  void inWordsChooseThePaths() throws IOException {
    write("fs/a.c", "key");
    write("fs/a.h", "key");
    write("Docs/nfs/b.c", "key");
    assertThat(find("key in:*.c")).containsExactly("fs/a.c:0:key", "Docs/nfs/b.c:0:key");
    assertThat(find("key in:fs/ !in:.c")).containsExactly("fs/a.h:0:key");
    assertThat(find("key in:/fs/ !in:*.h")).containsExactly("fs/a.c:0:key");
    assertThat(find("in:docs in:*.h")).containsExactly("fs/a.h:0:key", "Docs/nfs/b.c:0:key");
    assertThat(find("key in:")).hasSize(3);
  }

  @Test
  void anEmptyQueryListsNothing() throws IOException {
    write("a", "line");
    assertThat(find(" ")).isEmpty();
  }

  @Test
  void theBestComeFromTheWholeTreeInOneOrder() throws IOException {
    for (int i = 100; i < 400; i++) {
      write(i % 7 + "/" + i, "monkey\nkey\nkey\n");
    }
    try (var search = LineSearch.inProject(root, List.of(), WorkingSet.NONE, DECODER)) {
      assertThat(search.await("key", 3))
          .map(hit -> hit.name() + ":" + hit.line())
          .containsExactly("0/105:1", "0/105:2", "0/112:1");
    }
  }

  @Test
  void everyFileOfALargeFolderIsSearchedOnce() throws IOException {
    var names = new ArrayList<String>();
    for (int i = 1000; i < 1600; i++) {
      names.add("all/" + i + "x".repeat(i % 5));
      write(names.getLast(), "key");
    }
    assertThat(LineSearch.once(root, "key", 999, DECODER)).map(Hit::name).isEqualTo(names);
    try (var search = LineSearch.inProject(root, List.of(), WorkingSet.NONE, DECODER)) {
      assertThat(search.await("k", 5)).hasSize(5);
      assertThat(search.await("key", 999)).map(Hit::name).isEqualTo(names);
    }
  }

  @Test
  void aFileThatHasChangedItsSizeSinceTheWalkIsReadToItsEnd() throws IOException {
    write("grown", "key\n");
    write("shrunk", "key\n" + "x".repeat(300_000));
    try (var search = LineSearch.inProject(root, List.of(), WorkingSet.NONE, DECODER)) {
      assertThat(search.await("k", 9)).hasSize(2);
      write("grown", "key\n" + "x".repeat(300_000) + "\nkey");
      write("shrunk", "\nkey");
      assertThat(search.await("ke", 9))
          .map(hit -> hit.name() + ":" + hit.line())
          .containsExactly("grown:0", "grown:2", "shrunk:1");
    }
  }

  @Test
  void aFileThatIsGoneIsLeftOut() throws IOException {
    Path gone = write("a", "key");
    write("b", "key");
    try (var search = LineSearch.inProject(root, List.of(), WorkingSet.NONE, DECODER)) {
      assertThat(search.await("k", 9)).hasSize(2);
      Files.delete(gone);
      assertThat(search.await("ke", 9)).map(Hit::name).containsExactly("b");
    }
  }

  @Test
  void hitsArriveBeforeTheEndAndANewQuerySilencesTheOld() throws Exception {
    write("slow", "é new");
    var decoder = new HeldDecoder();
    var unsaved =
        List.of(new BufferSnapshot("untitled", null, Text.of("old\nnew"), Languages.PLAIN));
    BlockingQueue<Results> snapshots = new LinkedBlockingQueue<>();
    try (var search = LineSearch.inProject(root, unsaved, WorkingSet.NONE, decoder)) {
      search.search("old", 9, snapshots::add);
      assertThat(takeUntilShown(snapshots, "old").done()).isFalse();

      search.search("new", 9, snapshots::add);
      Results last = takeUntilShown(snapshots, "new");
      decoder.release.countDown();
      while (!last.done()) {
        last = snapshots.take();
        assertThat(last.best().getFirst().text()).isEqualTo("new");
      }
      assertThat(last).isEqualTo(new Results(search.await("new", 9), 2, true));
      assertThat(last.best()).hasSize(2);
    }
  }

  @Test
  void anInterruptCancelsAWait() throws IOException {
    write("slow", "é");
    try (var search = LineSearch.inProject(root, List.of(), WorkingSet.NONE, new HeldDecoder())) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> search.await("a", 9)).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  /** Holds up the search of any file that is not ASCII. */
  private static final class HeldDecoder implements FileDecoder {
    final CountDownLatch release = new CountDownLatch(1);

    @Override
    public boolean isBinary(byte[] head, int length) {
      try {
        release.await();
        return false;
      } catch (InterruptedException e) {
        throw Interrupts.cancelled();
      }
    }

    @Override
    public boolean needsDecoding(byte[] bytes, int length) {
      return false;
    }

    @Override
    public Text decode(byte[] bytes) {
      return Text.of(bytes);
    }

    @Override
    public Language language(Path file, Text start) {
      return Languages.PLAIN;
    }
  }

  private static Results takeUntilShown(BlockingQueue<Results> snapshots, String line)
      throws InterruptedException {
    while (true) {
      Results results = snapshots.take();
      if (results.best().stream().map(Hit::text).anyMatch(line::equals)) {
        return results;
      }
    }
  }

  private Path write(String name, String content) throws IOException {
    return Samples.write(root, name, content);
  }

  private List<String> find(String query) {
    try (var search = LineSearch.inProject(root, List.of(), WorkingSet.NONE, DECODER)) {
      List<Hit> hits = search.await(query, 9);
      assertThat(LineSearch.once(root, query, 9, DECODER)).isEqualTo(hits);
      return hits.stream().map(hit -> hit.name() + ":" + hit.line() + ":" + hit.text()).toList();
    }
  }
}
