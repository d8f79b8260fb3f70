package dev.jted.search;

import static java.util.Objects.requireNonNull;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part in a line search. It allocates nothing for a line unless the line is among the
 * best so far.
 */
final class Scanner {
  /** Decoding needs the whole file in memory, so a larger one is searched as the bytes it is. */
  static final int MAX_DECODED = 32 << 20;

  private final Query query;
  private final Sieve anyMatch;
  private final Sieve perfectMatch;
  private final Podium<Contender> podium;
  private final @Nullable Decoder decoder;
  private final Scorer scorer;
  private final Blocks blocks;
  private final int ceiling;
  private final boolean ranks;

  /** Whether a line of the current source matched, or was passed over and might have. */
  private boolean mayHaveMatched;

  Scanner(Query query, Podium<Contender> podium, @Nullable Decoder decoder, Blocks blocks) {
    this.blocks = blocks;
    this.query = query;
    this.anyMatch = Sieve.forLines(query);
    this.perfectMatch = Sieve.forPerfectLines(query);
    this.podium = podium;
    this.decoder = decoder;
    this.scorer = new Scorer(query);
    this.ceiling = query.ceiling();
    this.ranks = query.ranks();
  }

  void scan(Source source) {
    if (!source.mayMatch(query) || isOutOfReach(source, 0)) {
      return;
    }
    mayHaveMatched = false;
    try {
      if (source.text != null) {
        blocks.open(source.text.stream(0));
        scanBlocks(source);
      } else {
        scanFile(source, requireNonNull(source.path()), requireNonNull(decoder));
      }
      if (!mayHaveMatched) {
        source.noteMiss(query);
      }
    } catch (IOException e) {
      // The file is gone or unreadable, and is left out. An interrupt also closes it.
      Crew.stopIfInterrupted();
    }
  }

  private void scanBlocks(Source source) throws IOException {
    while (!isOutOfReach(source, 0) && blocks.next()) {
      scanBlock(source);
    }
  }

  private void scanFile(Source source, Path file, Decoder codec) throws IOException {
    try (InputStream in = open(file)) {
      blocks.open(in);
      if (!Bytes.arePlainAscii(blocks.bytes(), blocks.filled())) {
        if (codec.isBinary(blocks.bytes(), blocks.filled())) {
          return;
        }
        if (codec.needsDecoding(blocks.bytes(), blocks.filled())
            && Files.size(file) <= MAX_DECODED) {
          blocks.open(codec.decode(Files.readAllBytes(file)).stream(0));
        }
      }
      scanBlocks(source);
    }
  }

  /** A file stream is the cheaper by far, but goes by a string, which cannot spell every name. */
  private static InputStream open(Path file) throws IOException {
    String name = file.toString();
    return Source.isSpelled(name) ? new FileInputStream(name) : Files.newInputStream(file);
  }

  private void scanBlock(Source source) {
    byte[] bytes = blocks.bytes();
    int length = blocks.length();
    for (int from = 0, inside; (inside = sieve().next(bytes, from, length)) >= 0; ) {
      int start = Bytes.lineStart(bytes, from, inside);
      int end = Bytes.lineEnd(bytes, inside, length);
      scanLine(source, start, end);
      from = end + 1;
    }
  }

  private Sieve sieve() {
    Contender toBeat = podium.toBeat();
    boolean needsPerfect = toBeat != null && toBeat.score() == ceiling;
    mayHaveMatched |= needsPerfect;
    return needsPerfect ? perfectMatch : anyMatch;
  }

  private void scanLine(Source source, int start, int end) {
    scorer.setLine(blocks.bytes(), start, end);
    int length = ranks ? scorer.length() : 0;
    if (isOutOfReach(source, length)) {
      return;
    }
    int score = scorer.score();
    if (score == Aligner.NONE) {
      return;
    }
    mayHaveMatched = true;
    Contender toBeat = podium.toBeat();
    if (toBeat == null || !toBeat.beats(score, length, source)) {
      podium.offer(new Contender(score, length, source, hit(source, score, start, end)));
    }
  }

  /** Whether even a perfect line of this length would come too late. */
  private boolean isOutOfReach(Source source, int length) {
    Contender toBeat = podium.toBeat();
    boolean out = toBeat != null && toBeat.beats(ceiling, length, source);
    mayHaveMatched |= out;
    return out;
  }

  private Hit hit(Source source, int score, int start, int end) {
    byte[] bytes = blocks.bytes();
    boolean hasCrlf = end > start && end < blocks.length() && bytes[end - 1] == '\r';
    byte[] line = Arrays.copyOfRange(bytes, start, hasCrlf ? end - 1 : end);
    scorer.setLine(line, 0, line.length);
    return Contender.hit(source, blocks.lineAt(start), score, scorer.markedBytes(), line);
  }
}
