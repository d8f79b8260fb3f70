package dev.jted.bench;

import static dev.jted.bench.Failure.check;
import static java.util.stream.Collectors.joining;

import dev.jted.highlight.Languages;
import dev.jted.search.fuzzy.Query;
import dev.jted.search.lines.BufferSnapshot;
import dev.jted.search.lines.Hit;
import dev.jted.search.lines.LineSearch;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One fuzzy query over 100,000 lines of C. */
public class MatcherBenchmark extends ShortBenchmark {
  private static final String TYPED = "spinlock";
  private static final int BEST = 200;

  /** The letters in order, without backtracking. It only filters: it scores nothing. */
  private final Pattern inOrder =
      Pattern.compile(
          TYPED.chars().mapToObj(letter -> "[^%c]*+%<c".formatted(letter)).collect(joining()),
          Pattern.CASE_INSENSITIVE);

  private final Query query = Query.parse(TYPED);
  private List<String> lines;
  private BufferSnapshot buffer;

  @Setup
  public void readAndCheck() throws IOException {
    String text = Files.readString(Micro.source());
    lines = text.lines().toList();
    buffer =
        new BufferSnapshot("sample.c", null, Text.of(text), Languages.named("c").orElseThrow());
    check(
        scoreEveryLine() == regexFilter(),
        "the matcher and the regex find different numbers of lines");
    check(bestLines().size() == BEST, "the search finds too few lines");
  }

  /** The path of the pickers: on bytes, and scoring only what can enter the best. */
  @Benchmark
  public List<Hit> bestLines() {
    try (LineSearch search = LineSearch.inBuffers(List.of(buffer))) {
      return search.await(TYPED, BEST);
    }
  }

  @Benchmark
  public long scoreEveryLine() {
    return lines.stream().filter(line -> query.match(line).isPresent()).count();
  }

  @Benchmark
  public long regexFilter() {
    return lines.stream().filter(line -> inOrder.matcher(line).lookingAt()).count();
  }
}
