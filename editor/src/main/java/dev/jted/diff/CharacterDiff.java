package dev.jted.diff;

/**
 * Marks the characters in which two versions of a line differ. After a difference it looks for the
 * nearest run of agreeing characters: a shortest edit would also match stray letters inside changed
 * words, which reads as noise.
 */
final class CharacterDiff {
  private static final int AGREEMENT = 3;
  private static final int LOOK_AHEAD = 64;

  private CharacterDiff() {}

  static void mark(DiffLine removed, DiffLine added) {
    String a = removed.text();
    String b = added.text();
    int aEnd = a.length();
    int bEnd = b.length();
    int i = 0;
    while (i < Math.min(aEnd, bEnd) && a.charAt(i) == b.charAt(i)) {
      i++;
    }
    while (i < Math.min(aEnd, bEnd) && a.charAt(aEnd - 1) == b.charAt(bEnd - 1)) {
      aEnd--;
      bEnd--;
    }
    int j = i;
    while (i < aEnd || j < bEnd) {
      Skip skip = nextAgreement(a, i, aEnd, b, j, bEnd);
      removed.marked().set(i, skip.i);
      added.marked().set(j, skip.j);
      for (i = skip.i, j = skip.j; i < aEnd && j < bEnd && a.charAt(i) == b.charAt(j); i++) {
        j++;
      }
    }
  }

  private record Skip(int i, int j) {}

  private static Skip nextAgreement(String a, int i, int aEnd, String b, int j, int bEnd) {
    for (int distance = 1; distance <= LOOK_AHEAD; distance++) {
      for (int inA = 0; inA <= distance; inA++) {
        int x = i + inA;
        int y = j + distance - inA;
        if (x < aEnd && y < bEnd && a.regionMatches(x, b, y, AGREEMENT)) {
          return new Skip(x, y);
        }
      }
    }
    return new Skip(aEnd, bEnd);
  }
}
