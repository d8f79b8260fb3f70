package dev.jted.file.recovery;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.LineEnd;
import dev.jted.file.save.SafeSave;
import dev.jted.text.History;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What version 1 stored must open in every release. These bytes and names never change. */
class StoredFormatsTest {
  private static final Path FILE = Path.of("/notes/café.txt");
  private static final String JOURNAL_NAME = "375040b70c23dd04.4242-1f-1.journal";
  private static final String UNDO_NAME = "375040b70c23dd04.undo";
  private static final String BACKUP_NAME = "375040b70c23dd04.4242-1f-2.backup1";

  private static final String JOURNAL =
      """
      6a746564206a6f75726e616c20310a011b66696c653a2f2f2f6e6f7465732f636166254333254139
      2e747874085554462d31364c45010443524c461c08128c0204f9e3a8bb9dccbfdac0010104626173
      6512ba9c600302000003c3a9200301026963ae6e8f7c
      """;

  private static final String UNDO =
      """
      6a74656420756e646f20310a08f4b7b8fc82cfe3e712020150dc4d7e00000100000001000000064f
      70656e656400b239665f000102000003c3a920030102696302000300060201650101010001000200
      045479706580d095ffbc31b9ea7ac5
      """;

  private static final String KEPT =
      """
      6a746564207265777269746520310a1366696c653a2f2f2f746d702f7363722f772f6604f7ace9f7
      8fb693c4e20104ec92b4ac8b9994853401f0237aa86f6c640a
      """;

  @TempDir Path folder;

  @Test
  void aJournalOfVersion1Replays() throws IOException {
    store(JOURNAL_NAME, JOURNAL);
    Recovery recovery = Recovery.find(folder, FILE).getFirst();
    assertThat(recovery.file()).contains(FILE);
    assertThat(recovery.pid()).isEqualTo(4242);
    assertThat(recovery.isLive()).isFalse();
    assertThat(recovery.format()).isEqualTo(new Format(new Encoding(UTF_16LE, true), LineEnd.CRLF));
    assertThat(recovery.replay(Text.of("base")))
        .isEqualTo(new Recovery.Replay(Text.of("é basic"), Recovery.Basis.CURRENT, false));
  }

  @Test
  void anUndoHistoryOfVersion1Loads() throws IOException {
    store(UNDO_NAME, UNDO);
    History history = new UndoStore(folder).load(FILE, Text.of("é basic")).orElseThrow();
    assertThat(history.currentRevision().label()).isEqualTo("Type");
    assertThat(history.routeTo(0).apply(Text.of("é basic"))).hasToString("base");
  }

  @Test
  void aBackupOfVersion1IsFound() throws IOException {
    Path backup = Files.writeString(folder.resolve(BACKUP_NAME), "old");
    assertThat(new SafeSave(folder).interruptedBackup(FILE)).contains(backup);
  }

  @Test
  void aRewriteOfVersion1IsUndone() throws IOException {
    String run = "375040b70c23dd04.0000000001.4242-1f-1.run";
    Files.createDirectory(folder.resolve(run));
    store(run + "/0000000001.kept", KEPT);
    KeptFile kept =
        KeptFile.read(new RewriteStore(folder).runsFrom(FILE).getFirst().entries().getFirst());
    assertThat(kept.file()).hasFileName("f");

    Path here = Files.writeString(folder.resolve("f"), "new\n");
    new KeptFile(kept.entry(), here, kept.before(), kept.written(), kept.hasBytes())
        .restore(new SafeSave(folder));
    assertThat(here).hasContent("old\n");
  }

  @Test
  void whatALaterReleaseStoredIsLeftAlone() throws IOException {
    Path journal = Files.writeString(folder.resolve(JOURNAL_NAME), "jted journal 2\nnew");
    Path undo = Files.writeString(folder.resolve(UNDO_NAME), "jted undo 2\nnew");
    var store = new UndoStore(folder);
    assertThat(Recovery.all(folder)).isEmpty();
    assertThat(store.load(FILE, Text.EMPTY)).isEmpty();
    store.save(FILE, Text.EMPTY, new History().revisions(), 0);
    store.forget(FILE);
    assertThat(journal).exists();
    assertThat(undo).hasContent("jted undo 2\nnew");
  }

  private void store(String name, String hex) throws IOException {
    Files.write(folder.resolve(name), HexFormat.of().parseHex(hex.replace("\n", "")));
  }
}
