package dev.jted.search.lines;

import static java.util.Objects.requireNonNull;

import dev.jted.highlight.Language;
import dev.jted.search.code.LineRanker;
import dev.jted.search.fuzzy.PairTable;
import dev.jted.search.fuzzy.Prefilter;
import dev.jted.search.fuzzy.Query;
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

  private final LineQuery query;
  private final TopHits<RankedHit> best;
  private final @Nullable FileDecoder decoder;
  private final LineRanker ranker;
  private final BlockReader blocks;
  private final PairTable pairs;
  private final boolean ranks;

  private int sourceIndex;

  /** Whether a line of the current source matched, or was passed over and might have. */
  private boolean mayHaveMatched;

  LineScanner(
      LineQuery query, TopHits<RankedHit> best, @Nullable FileDecoder decoder, Scratch scratch) {
    this.query = query;
    this.best = best;
    this.decoder = decoder;
    this.ranker = query.newRanker();
    this.blocks = scratch.blocks;
    this.pairs = scratch.pairs;
    this.ranks = query.query.ranks();
  }

  /** Turns to a source, and gives the words that a line of it must have, whatever the path has. */
  Query open(LineSource source) {
    Query required =
        ranker.open(
            source.name(),
            source.distance() == 0,
            (head, length) -> language(source, head, length));

    // If the path has every word, any one of them will do for a line.
    mayHaveMatched = ranks && !required.ranks();
    return required;
  }

  /** Offers the open source's lines. False means that none has the words that it must have. */
  boolean scan(LineSource source, int index) {
    if (isOutOfReach(source)) {
      return true;
    }
    sourceIndex = index;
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
    while (!isOutOfReach(source) && blocks.next()) {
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
    ranker.setBlock(bytes, length);
    for (int from = 0, inside; (inside = pairs.next(prefilter(), bytes, from, length)) >= 0; ) {
      int start = ByteScans.lineStart(bytes, from, inside);
      int end = ByteScans.lineEnd(bytes, inside, length);
      scanLine(source, start, end);
      from = end + 1;
    }
  }

  private Prefilter prefilter() {
    RankedHit toBeat = best.toBeat();
    int needed = toBeat == null ? Integer.MIN_VALUE : toBeat.score();
    mayHaveMatched |= ranker.isSelective(needed);
    return ranker.prefilter(needed);
  }

  private void scanLine(LineSource source, int start, int end) {
    int trimmed = ranker.setLine(start, end);
    int length = ranks ? trimmed : 0;
    int score = ranker.rank(scoreNeeded(source, length));
    mayHaveMatched |= score != LineRanker.NO_MATCH;
    if (score > LineRanker.PASSED_OVER) {
      best.offer(new RankedHit(score, length, source, sourceIndex, hit(source, score, start, end)));
    }
  }

  private int scoreNeeded(LineSource source, int length) {
    RankedHit toBeat = best.toBeat();
    return toBeat == null ? Integer.MIN_VALUE : toBeat.scoreToPass(length, source);
  }

  /** Whether even a perfect line would come too late. */
  private boolean isOutOfReach(LineSource source) {
    boolean out = ranker.ceiling() < scoreNeeded(source, 0);
    mayHaveMatched |= out;
    return out;
  }

  private Language language(LineSource source, byte[] head, int length) {
    BufferSnapshot buffer = source.snapshot();
    return buffer != null
        ? buffer.language()
        : requireNonNull(decoder)
            .language(
                source.file(), Text.of(Arrays.copyOf(head, ByteScans.lineEnd(head, 0, length))));
  }

  private Hit hit(LineSource source, int score, int start, int end) {
    byte[] bytes = blocks.bytes();
    boolean hasCrlf = end > start && end < blocks.length() && bytes[end - 1] == '\r';
    return RankedHit.hit(
        source,
        blocks.lineAt(start),
        Arrays.copyOfRange(bytes, start, hasCrlf ? end - 1 : end),
        score,
        ranker,
        query.isNear);
  }
}
