package dev.jted.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/**
 * The paths that a repository tracks, {@linkplain GitFiles#asBytes as bytes}. Reads index versions
 * 2 to 4, whole or split; of a damaged index, the paths before the damage.
 */
final class GitIndex {
  private static final int SIGNATURE = 0x44495243; // DIRC
  private static final int SPLIT_EXTENSION = 0x6C696E6B; // link
  private static final int STAT_SIZE = 40;
  private static final int HAS_MORE_FLAGS = 0x4000;
  private static final long MAX_SIZE = 1 << 30;

  private final List<String> paths = new ArrayList<>();
  private final int hashSize;

  GitIndex(Path gitFolder, int hashSize) {
    this.hashSize = hashSize;
    try {
      ByteBuffer index = open(gitFolder.resolve("index"));
      readEntries(index, new BitSet());
      readSharedPart(index, gitFolder);
    } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // A new repository has no index, and a damaged one must not stop a search.
    }
    Collections.sort(paths);
  }

  boolean tracks(String file) {
    return Collections.binarySearch(paths, file) >= 0;
  }

  /** Whether the folder holds a tracked file at any depth, or is itself a submodule. */
  boolean tracksWithin(String folder) {
    String prefix = folder + "/";
    int next = -Collections.binarySearch(paths, prefix) - 1;
    return next < 0
        || (next < paths.size() && paths.get(next).startsWith(prefix))
        || tracks(folder);
  }

  private static ByteBuffer open(Path file) {
    return ByteBuffer.wrap(GitFiles.bytes(file, MAX_SIZE));
  }

  private void readEntries(ByteBuffer in, BitSet deleted) {
    if (in.getInt() != SIGNATURE) {
      throw new IllegalArgumentException("Not a git index");
    }
    boolean compressed = in.getInt() >= 4;
    int count = in.getInt();
    String path = "";
    for (int i = 0; i < count; i++) {
      int start = in.position();
      skip(in, STAT_SIZE + hashSize);
      skip(in, (in.getShort() & HAS_MORE_FLAGS) != 0 ? Short.BYTES : 0);
      if (compressed) {
        path = path.substring(0, path.length() - readVarying(in)) + readName(in);
      } else {
        path = readName(in);
        skip(in, Math.floorMod(start - in.position(), Long.BYTES));
      }
      if (!deleted.get(i)) {
        paths.add(path);
      }
    }
  }

  private void readSharedPart(ByteBuffer in, Path gitFolder) {
    if (in.remaining() > hashSize && in.getInt() == SPLIT_EXTENSION) {
      int size = in.getInt();
      var hash = new byte[hashSize];
      in.get(hash);
      ByteBuffer shared = open(gitFolder.resolve("sharedindex." + HexFormat.of().formatHex(hash)));
      readEntries(shared, size > hashSize ? readBitmap(in) : new BitSet());
    }
  }

  /** An EWAH bitmap: markers that each give a run of equal words and a count of literal ones. */
  private static BitSet readBitmap(ByteBuffer in) {
    skip(in, Integer.BYTES);
    var bits = new BitSet();
    int at = 0;
    for (int words = in.getInt(); words > 0; words--) {
      long marker = in.getLong();
      int run = Long.SIZE * (int) (marker >>> 1);
      bits.set(at, at + run, (marker & 1) != 0);
      at += run;
      for (long literals = marker >>> 33; literals > 0; literals--, words--, at += Long.SIZE) {
        for (long word = in.getLong(); word != 0; word &= word - 1) {
          bits.set(at + Long.numberOfTrailingZeros(word));
        }
      }
    }
    return bits;
  }

  private static int readVarying(ByteBuffer in) {
    int value = -1;
    byte next;
    do {
      next = in.get();
      value = ((value + 1) << 7) | (next & 0x7F);
    } while (next < 0);
    return value;
  }

  private static String readName(ByteBuffer in) {
    int start = in.position();
    int end = start;
    while (in.get() != 0) {
      end++;
    }
    return new String(in.array(), in.arrayOffset() + start, end - start, ISO_8859_1);
  }

  private static void skip(ByteBuffer in, int count) {
    in.position(in.position() + count);
  }
}
