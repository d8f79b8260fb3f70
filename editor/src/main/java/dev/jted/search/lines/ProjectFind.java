package dev.jted.search.lines;

import dev.jted.project.Glob;
import dev.jted.search.exact.Finder;
import dev.jted.task.Interrupts;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Exact find in a project's files. The {@link Finder} decides what matches, as it does in a buffer;
 * a scan of the raw bytes only spares it the lines and files that cannot.
 */
public final class ProjectFind {
  /** The largest file that is read whole: to decode it, or for a match that may span lines. */
  public static final int LARGEST_WHOLE = 128 << 20;

  /** This much plain ASCII shows that a file is not UTF-16, the one encoding that hides a clue. */
  private static final int TELLING_HEAD = 256;

  /** Takes matches on the search's threads, those of each file in order. */
  @FunctionalInterface
  public interface MatchSink {
    /**
     * Returns whether more are wanted.
     *
     * @param text the file's text, or whole lines of it that start with line {@code firstLine}
     */
    boolean accept(Path file, Text text, int firstLine, Range match);
  }

  private final Finder finder;
  private final ClueScan clues;
  private final boolean isLinewise;
  private final FileDecoder decoder;
  private final MatchSink sink;
  private final Queue<BlockReader> spareBlocks = new ConcurrentLinkedQueue<>();
  private final Queue<String> tooLarge = new ConcurrentLinkedQueue<>();
  private volatile boolean isWanted = true;

  public ProjectFind(Finder finder, FileDecoder decoder, MatchSink sink) {
    this.finder = finder;
    this.clues = new ClueScan(finder.clues());
    this.isLinewise = finder.clues().isLinewise();
    this.decoder = decoder;
    this.sink = sink;
  }

  /**
   * Searches to the end, and returns the names of the files that were too large to search fully.
   */
  public List<String> run(Path root, Glob glob, List<BufferSnapshot> unsaved) {
    ProjectSources.forEach(
        root,
        unsaved,
        WorkingSet.NONE,
        source -> {
          if (isWanted && glob.matches(source.name())) {
            search(source);
          }
        });
    return tooLarge.stream().distinct().sorted().toList();
  }

  private void search(LineSource source) {
    Text text = source.text();
    if (text != null) {
      find(source.file(), text, 0);
      return;
    }
    BlockReader blocks = Objects.requireNonNullElseGet(spareBlocks.poll(), BlockReader::new);
    try (InputStream in = source.openFile()) {
      blocks.open(in);
      searchFile(source.name(), source.file(), blocks);
    } catch (IOException e) {
      // The file is gone or unreadable, and is left out. An interrupt also closes it.
      Interrupts.check();
    } finally {
      spareBlocks.add(blocks);
    }
  }

  private void searchFile(String name, Path file, BlockReader blocks) throws IOException {
    byte[] head = blocks.bytes();
    int length = blocks.filled();
    if (length == 0) {
      find(file, Text.EMPTY, 0);
      return;
    }
    if (length < BlockReader.SIZE
        && ByteScans.arePlainAscii(head, Math.min(length, TELLING_HEAD))
        && !finder.clues().needsNonAscii()
        && clues.next(head, 0, length) < 0) {
      return;
    }
    boolean isPlain = ByteScans.arePlainAscii(head, length);
    if (!isPlain && decoder.isBinary(head, length)) {
      return;
    }
    if (!isPlain && decoder.needsDecoding(head, length)) {
      findInRest(name, file, 0);
      return;
    }
    while (isWanted && blocks.next()) {
      if (blocks.isCutShort()) {
        if (findInRest(name, file, isLinewise ? blocks.lineAt(0) : 0) || !isLinewise) {
          return;
        }
        findInLines(file, blocks);
      } else if (isLinewise) {
        findInLines(file, blocks);
      } else if (clues.next(blocks.bytes(), 0, blocks.length()) >= 0) {
        findInRest(name, file, 0);
        return;
      }
    }
  }

  private void findInLines(Path file, BlockReader blocks) {
    byte[] bytes = blocks.bytes();
    int length = blocks.length();
    for (int from = 0, at; isWanted && (at = clues.next(bytes, from, length)) >= 0; ) {
      int start = ByteScans.lineStart(bytes, from, at);
      from = Math.min(length, ByteScans.lineEnd(bytes, at, length) + 1);
      // A run of lines that may all match is searched in one go.
      while (from < length && clues.next(bytes, from, Math.min(length, from + 1)) == from) {
        from = Math.min(length, ByteScans.lineEnd(bytes, from, length) + 1);
      }
      find(file, Text.of(Arrays.copyOfRange(bytes, start, from)), blocks.lineAt(start));
    }
  }

  /** Reads the file whole and searches it from a line on, or returns false if it is too large. */
  private boolean findInRest(String name, Path file, int line) throws IOException {
    if (Files.size(file) > LARGEST_WHOLE) {
      tooLarge.add(name);
      return false;
    }
    Text text = decoder.decode(Files.readAllBytes(file));
    find(file, text.slice(text.lineStart(line), text.length()), line);
    return true;
  }

  private void find(Path file, Text text, int firstLine) {
    finder.forEach(
        text,
        0,
        text.length(),
        found -> {
          if (!sink.accept(file, text, firstLine, found.range())) {
            isWanted = false;
          }
          return isWanted;
        });
  }
}
