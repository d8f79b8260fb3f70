package dev.jted.text;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Random;

/** Random inputs that crowd the hard cases together: line ends, long and broken sequences. */
final class Samples {
  private static final String[] PIECES = {
    "a", "word ", "\n", "\r\n", "\r", "\t", "é", "日", "🍕", "\udcc3", "\udca9", "\udcf0\udc9f", "\0"
  };

  private Samples() {}

  static byte[] bytes(Random random, int maxPieces) {
    var out = new ByteArrayOutputStream();
    for (int i = random.nextInt(maxPieces + 1); i > 0; i--) {
      out.writeBytes(Utf8.encode(PIECES[random.nextInt(PIECES.length)]));
    }
    return out.toByteArray();
  }

  /** Up to four changes at any byte offsets, whether or not they split a character. */
  static ChangeSet changes(Random random, long length) {
    var changes = new ArrayList<Change>();
    long at = 0;
    for (int i = random.nextInt(4); i >= 0; i--) {
      long from = random.nextLong(at, length + 1);
      at = Math.min(length, from + random.nextInt(random.nextInt(8) == 0 ? 9000 : 4));
      changes.add(new Change(from, at, Text.of(bytes(random, random.nextInt(8) == 0 ? 6000 : 2))));
    }
    return ChangeSet.of(changes);
  }
}
