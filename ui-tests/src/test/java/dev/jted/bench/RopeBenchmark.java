package dev.jted.bench;

import static dev.jted.bench.Failure.check;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * Replays a whole editing trace. A {@link StringBuilder} is hard to beat on so small a text, so the
 * same edits are also made at the top of a long file.
 */
public class RopeBenchmark extends ShortBenchmark {
  static final String TRACE = "jted.trace";

  /** In UTF-16 units. */
  private record Patch(int from, int to, String insert) {}

  private final List<Patch> patches = new ArrayList<>();
  private String start;
  private String longStart;
  private Text longText;

  @Setup
  public void readAndCheck() throws IOException {
    JsonObject trace;
    try (var in = new GZIPInputStream(Files.newInputStream(Path.of(System.getProperty(TRACE))))) {
      trace = JsonParser.parseReader(new InputStreamReader(in, UTF_8)).getAsJsonObject();
    }
    start = trace.get("startContent").getAsString();
    var text = new StringBuilder(start);
    for (JsonElement transaction : trace.getAsJsonArray("txns")) {
      for (JsonElement element : transaction.getAsJsonObject().getAsJsonArray("patches")) {
        JsonArray fields = element.getAsJsonArray();
        int from = text.offsetByCodePoints(0, fields.get(0).getAsInt());
        int to = text.offsetByCodePoints(from, fields.get(1).getAsInt());
        patches.add(new Patch(from, to, fields.get(2).getAsString()));
        text.replace(from, to, patches.getLast().insert);
      }
    }
    String rest = Files.readString(Micro.source());
    longStart = start + rest;
    longText = Text.of(longStart);
    String end = trace.get("endContent").getAsString();
    check(end.contentEquals(stringBuilder()), "the StringBuilder's end text is not the trace's");
    check(end.equals(rope().toString()), "the rope's end text is not the trace's");
    check((end + rest).equals(ropeInLongFile().toString()), "the long file's end text is wrong");
  }

  @Benchmark
  public Text rope() {
    return replay(Text.of(start));
  }

  @Benchmark
  public Text ropeInLongFile() {
    return replay(longText);
  }

  @Benchmark
  public StringBuilder stringBuilder() {
    return replay(new StringBuilder(start));
  }

  @Benchmark
  public StringBuilder stringBuilderInLongFile() {
    return replay(new StringBuilder(longStart));
  }

  private Text replay(Text first) {
    Text text = first;
    for (Patch patch : patches) {
      Change change =
          Change.replace(text.fromUtf16(patch.from), text.fromUtf16(patch.to), patch.insert);
      text = ChangeSet.of(change).apply(text);
    }
    return text;
  }

  private StringBuilder replay(StringBuilder text) {
    for (Patch patch : patches) {
      text.replace(patch.from, patch.to, patch.insert);
    }
    return text;
  }
}
