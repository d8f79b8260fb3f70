package dev.jted.file.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.file.ChildJvm;
import dev.jted.file.disk.Disk;
import dev.jted.file.encoding.Format;
import dev.jted.file.save.FailedSaveTest;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class JournalTest {
  private static final Text BASE = Text.of("base");
  private static final Text LARGE = Text.of("line\n".repeat(100_000));

  @TempDir Path folder;
  private Path journals;
  private Path file;

  @BeforeEach
  void createFile() throws IOException {
    journals = folder.resolve("journals");
    file = Files.writeString(folder.resolve("né: a"), "base");
  }

  @Test
  void editsOutliveAKillWithoutAFlush() throws Exception {
    var expected = new Recovery.Replay(Text.of("typed base"), Recovery.Basis.CURRENT, false);
    Process editor = ChildJvm.start(folder, "exec \"$@\"", "type", file.toString());
    try {
      ChildJvm.await(
          () -> !Recovery.all(journals).isEmpty() && only().replay(BASE).equals(expected));
      assertThat(only().isLive()).isTrue();
      assertThat(only().pid()).isEqualTo(editor.pid());
      assertThatThrownBy(only()::discard).hasMessageContaining("still using");
    } finally {
      editor.destroyForcibly().waitFor();
    }
    assertThat(only().isLive()).isFalse();
    assertThat(only().file()).contains(file);
    assertThat(only().replay(BASE)).isEqualTo(expected);
    assertThat(ChildJvm.shell(folder, "stat -c %a journals journals/*")).isEqualTo("700\n600");
    only().discard();
    assertThat(journals).isEmptyDirectory();
  }

  @Test
  void editsToASmallFileSurviveItsChanging() throws IOException {
    write(file, BASE, Change.insert(4, "!"));
    assertThat(only().replay(Text.of("else")))
        .isEqualTo(new Recovery.Replay(Text.of("base!"), Recovery.Basis.STORED, false));
  }

  @Test
  void theCostFollowsTheEditAndNotTheFile() throws IOException {
    write(file, LARGE, Change.insert(5, "x"));
    assertThat(Files.size(Disk.list(journals, "", "").getFirst())).isLessThan(300);
    assertThat(only().replay(LARGE).text().line(1)).isEqualTo("xline");
  }

  @Test
  void editsToALargeFileThatChangedAreListedNotApplied() throws IOException {
    write(
        file,
        LARGE,
        Change.insert(5, "h"),
        Change.insert(6, "o"),
        Change.delete(6, 7),
        Change.insert(6, "i"),
        Change.delete(99, 100),
        Change.delete(98, 99));
    Recovery.Replay replay = only().replay(BASE);
    assertThat(replay.basis()).isEqualTo(Recovery.Basis.LOST);
    assertThat(replay.text().toString())
        .endsWith("--- At byte 5, typed:\nhi\n\n--- At byte 98, deleted 2 bytes\n");
  }

  @Test
  void anUnnamedBufferKeepsItsPipedText() throws IOException {
    write(null, LARGE, Change.insert(0, "x"));
    assertThat(Recovery.find(journals, file)).isEmpty();
    Recovery recovery = Recovery.unnamed(journals).getFirst();
    assertThat(recovery.file()).isEmpty();
    assertThat(recovery.replay(Text.EMPTY).text().equals(Text.of("x").concat(LARGE))).isTrue();
  }

  @Test
  void editsDoNotWaitForAFileThatIsStillLoading() throws Exception {
    var loading = new CompletableFuture<Text>();
    try (Journal journal = start(file, loading)) {
      journal.record(ChangeSet.of(Change.insert(0, "early ")));
      journal.flush();
      assertThat(only().replay(BASE).text().toString()).contains("early");
      loading.complete(BASE);
      ChildJvm.await(() -> only().replay(BASE).text().equals(Text.of("early base")));
      assertThat(only().isLive()).isTrue();
    }
    assertThat(only().isLive()).isFalse();
  }

  @Test
  void aDiscardedJournalStaysGone() {
    Journal journal = start(file, CompletableFuture.completedFuture(BASE));
    journal.flush();
    journal.discard();
    journal.record(ChangeSet.of(Change.insert(0, "late")));
    journal.close();
    assertThat(journals).isEmptyDirectory();
  }

  @Test
  void aFullDiskIsToldOnceAndTheJournalCatchesUp() throws Exception {
    FailedSaveTest.assumeSmallDisk(folder);
    assertThat(
            ChildJvm.run(
                folder, ChildJvm.onSmallDisk("\"$@\""), "type-on-full-disk", file.toString()))
        .isEqualTo("disk full\nReplay[text=later base, basis=CURRENT, torn=false]\ndone");
  }

  @Test
  void aTornOrGarbledJournalGivesBackAllUpToTheDamage() throws IOException {
    var random = new Random(1);
    var states = new ArrayList<>(List.of(BASE));
    var ends = new ArrayList<Long>();
    try (Journal journal = start(file, CompletableFuture.completedFuture(BASE))) {
      for (int i = 0; i < 30; i++) {
        journal.flush();
        ends.add(Files.size(Disk.list(journals, "", "").getFirst()));
        long at = random.nextLong(states.getLast().length());
        var edit = ChangeSet.of(Change.replace(at, at + random.nextInt(2), "é" + i));
        journal.record(edit);
        states.add(edit.apply(states.getLast()));
      }
    }
    Path path = Disk.list(journals, "", "").getFirst();
    byte[] sound = Files.readAllBytes(path);
    for (int round = 0; round < 1500; round++) {
      int at = random.nextInt(sound.length);
      Files.write(path, damaged(sound, at, random));
      int whole = (int) ends.stream().filter(end -> end <= at).count() - 1;
      for (Recovery recovery : whole < 0 ? Recovery.all(journals) : List.of(only())) {
        Recovery.Replay replay = recovery.replay(BASE);
        assertThat(replay.text()).isEqualTo(whole < 0 ? EditList.of(List.of()) : states.get(whole));
        assertThat(replay.torn() || Files.size(path) == at).isTrue();
      }
    }
  }

  /** Cut at a place, or changed there and perhaps in more places after it. */
  static byte[] damaged(byte[] sound, int at, Random random) {
    if (random.nextInt(3) == 0) {
      return Arrays.copyOf(sound, at);
    }
    byte[] bytes = sound.clone();
    for (int i = Math.min(bytes.length - 1, at + random.nextInt(12)); i >= at; i--) {
      bytes[i] = (byte) (bytes[i] ^ (1 + random.nextInt(255)));
    }
    return bytes;
  }

  private Recovery only() {
    List<Recovery> found = Recovery.find(journals, file);
    assertThat(found).hasSize(1);
    return found.getFirst();
  }

  private Journal start(Path path, CompletableFuture<Text> base) {
    return Journal.start(
        journals,
        path,
        Format.DEFAULT,
        base,
        e -> {
          throw new AssertionError(e);
        });
  }

  private void write(Path path, Text base, Change... changes) {
    try (Journal journal = start(path, CompletableFuture.completedFuture(base))) {
      for (Change change : changes) {
        journal.record(ChangeSet.of(change));
      }
    }
  }
}
