package dev.jted.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.lsp.wire.Json;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ServerCopiesTest {
  private static final Path FILE = Path.of("/project/a.c");
  private static final List<String> PIECES =
      List.of(
          "a", "bc ", "\n", "\n", "\r\n", "\r", "é", "中", "😀", "\u2028", "\uDCFF", "\uDCC3",
          "\uDCA9");

  @Property(seed = "13", tries = 60)
  void theServersCopyEqualsTheTextAndBothAgreeOnEveryPosition(
      @ForAll PositionEncoding encoding, @ForAll long seed) throws IOException {
    var random = new Random(seed);
    try (var script = new ScriptedServer(encoding.name().replace("UTF_", "utf-"))) {
      LanguageServer server = connect(script);
      Text text = Text.of(noise(random, 40));
      for (int round = 0; round < 25; round++) {
        server.copies().put(FILE, "c", text);
        server.ask("ping", () -> Json.EMPTY, answer -> answer).join();
        String copy = script.copy(FILE).orElseThrow();
        assertThat(Text.of(StandIns.restore(copy, text))).isEqualTo(text);
        long offset = text.snap(random.nextLong(text.length() + 1));
        Json position = encoding.position(text, offset);
        assertThat(script.index(copy, position)).isEqualTo(text.toUtf16(offset));
        assertThat(
                new ServerRange(Json.object("start", position, "end", position), encoding)
                    .exactlyIn(text))
            .contains(Range.at(offset));
        text = edits(random, text).apply(text);
      }
      server.connection().close("done");
    }
  }

  @Example
  void pylspIsSentWholeTexts() throws IOException {
    try (var script = new ScriptedServer("utf-16")) {
      script.on(
          "initialize",
          ScriptedServer.json(
              "{'capabilities': {'textDocumentSync': 2}, 'serverInfo': {'name': 'pylsp'}}"));
      LanguageServer server = connect(script);
      server.copies().put(FILE, "python", Text.of("a\n😀b"));
      server.copies().put(FILE, "python", Text.of("a\n😀bc"));
      server.ask("ping", () -> Json.EMPTY, answer -> answer).join();
      assertThat(script.heard("textDocument/didChange").getFirst().get("contentChanges"))
          .hasToString("[{\"text\":\"a\\n😀bc\"}]");
      server.connection().close("done");
    }
  }

  private static LanguageServer connect(ScriptedServer script) throws IOException {
    Pipe there = Pipe.open();
    Pipe back = Pipe.open();
    script.serve(
        () -> Channels.newInputStream(there.source()), () -> Channels.newOutputStream(back.sink()));
    var server =
        new LanguageServer(
            new ServerCommand("test", List.of(), "{}", "{}"),
            FILE.getParent(),
            new ServerLog(),
            () -> {});
    server
        .connect(Channels.newInputStream(back.source()), Channels.newOutputStream(there.sink()))
        .join();
    return server;
  }

  /** At up to three cursors at once. */
  private static ChangeSet edits(Random random, Text text) {
    long[] ends =
        random
            .longs(2L * random.nextInt(1, 4), 0, text.length() + 1)
            .map(text::snap)
            .sorted()
            .toArray();
    var changes = new ArrayList<Change>();
    for (int i = 0; i < ends.length; i += 2) {
      changes.add(
          Change.replace(
              ends[i], random.nextInt(3) == 0 ? ends[i + 1] : ends[i], noise(random, 6)));
    }
    return ChangeSet.of(changes);
  }

  private static String noise(Random random, int most) {
    return random
        .ints(random.nextInt(most), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
