package dev.jted.search.lines;

import static java.util.Objects.requireNonNull;

import dev.jted.search.fuzzy.PairTable;
import dev.jted.search.fuzzy.Prefilter;
import dev.jted.search.fuzzy.Query;
import dev.jted.search.fuzzy.Scorer;
import dev.jted.search.fuzzy.TopHits;
import dev.jted.task.Interrupts;
import dev.jted.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part in a line search. It allocates nothing for a line unless the line is among the
 * best so far.
 */
final class LineScanner {
  /** Decoding needs the whole file in memory, so a larger one is searched as the bytes it is. */
  static final int MAX_DECODED = 32 << 20;

  /** A thread's large arrays. Making them anew would bring on a collection every few keys. */
  record Scratch(BlockReader blocks, PairTable pairs) {
    Scratch() {
      this(new BlockReader(), new PairTable());
    }
  }

  private final Prefilter anyMatch;
  private final Prefilter perfectMatch;
  private final TopHits<RankedHit> best;
  private final @Nullable FileDecoder decoder;
  private final Scorer scorer;
  private final BlockReader blocks;
  private final PairTable pairs;
  private final int ceiling;
  private final boolean ranks;

  private int sourceIndex;

  /** Whether a line of the current source matched, or was passed over and might have. */
  private boolean mayHaveMatched;

  LineScanner(
      Query query, TopHits<RankedHit> best, @Nullable FileDecoder decoder, Scratch scratch) {
    this.blocks = scratch.blocks;
    this.pairs = scratch.pairs;
    this.anyMatch = Prefilter.forLines(query);
    this.perfectMatch = Prefilter.forPerfectLines(query);
    this.best = best;
    this.decoder = decoder;
    this.scorer = new Scorer(query);
    this.ceiling = query.ceiling();
    this.ranks = query.ranks();
  }

  /** Offers a source's lines, and returns false if it is certain that none matches. */
  boolean scan(LineSource source, int index) {
    if (isOutOfReach(source, 0)) {
      return true;
    }
    sourceIndex = index;
    mayHaveMatched = false;
    try {
      Text text = source.text();
      if (text != null) {
        blocks.open(text.stream(0));
        scanBlocks(source);
      } else {
        scanFile(source, requireNonNull(decoder));
      }
      return mayHaveMatched;
    } catch (IOException e) {
      // The file is gone or unreadable, and is left out. An interrupt also closes it.
      Interrupts.check();
      return true;
    }
  }

  private void scanBlocks(LineSource source) throws IOException {
    while (!isOutOfReach(source, 0) && blocks.next()) {
      scanBlock(source);
    }
  }

  private void scanFile(LineSource source, FileDecoder codec) throws IOException {
    try (InputStream in = source.openFile()) {
      blocks.open(in);
      if (!ByteScans.arePlainAscii(blocks.bytes(), blocks.filled())) {
        if (codec.isBinary(blocks.bytes(), blocks.filled())) {
          return;
        }
        if (codec.needsDecoding(blocks.bytes(), blocks.filled())
            && Files.size(source.file()) <= MAX_DECODED) {
          blocks.open(codec.decode(Files.readAllBytes(source.file())).stream(0));
        }
      }
      scanBlocks(source);
    }
  }

  private void scanBlock(LineSource source) {
    byte[] bytes = blocks.bytes();
    int length = blocks.length();
    for (int from = 0, inside; (inside = pairs.next(prefilter(), bytes, from, length)) >= 0; ) {
      int start = ByteScans.lineStart(bytes, from, inside);
      int end = ByteScans.lineEnd(bytes, inside, length);
      scanLine(source, start, end);
      from = end + 1;
    }
  }

  private Prefilter prefilter() {
    RankedHit toBeat = best.toBeat();
    boolean needsPerfect = toBeat != null && toBeat.score() == ceiling;
    mayHaveMatched |= needsPerfect;
    return needsPerfect ? perfectMatch : anyMatch;
  }

  private void scanLine(LineSource source, int start, int end) {
    scorer.setLine(blocks.bytes(), start, end);
    int length = ranks ? scorer.length() : 0;
    if (isOutOfReach(source, length)) {
      return;
    }
    int score = scorer.score();
    if (score == Scorer.NONE) {
      return;
    }
    mayHaveMatched = true;
    RankedHit toBeat = best.toBeat();
    if (toBeat == null || !toBeat.beats(score, length, source)) {
      best.offer(new RankedHit(score, length, source, sourceIndex, hit(source, score, start, end)));
    }
  }

  /** Whether even a perfect line of this length would come too late. */
  private boolean isOutOfReach(LineSource source, int length) {
    RankedHit toBeat = best.toBeat();
    boolean out = toBeat != null && toBeat.beats(ceiling, length, source);
    mayHaveMatched |= out;
    return out;
  }

  private Hit hit(LineSource source, int score, int start, int end) {
    byte[] bytes = blocks.bytes();
    boolean hasCrlf = end > start && end < blocks.length() && bytes[end - 1] == '\r';
    byte[] line = Arrays.copyOfRange(bytes, start, hasCrlf ? end - 1 : end);
    scorer.setLine(line, 0, line.length);
    return RankedHit.hit(source, blocks.lineAt(start), score, scorer.markedBytes(), line);
  }
}
