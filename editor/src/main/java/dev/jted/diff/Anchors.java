package dev.jted.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a comparison that is too long for Myers' algorithm into short ones, as patience diff does:
 * at the most lines that each side has just once, and in the same order.
 */
final class Anchors {
  private static final int REPEATED = -1;

  private Anchors() {}

  /** What lies between those lines. */
  static List<Hunk> stretchesBetween(List<String> before, List<String> after) {
    Map<String, Integer> inBefore = places(before);
    Map<String, Integer> inAfter = places(after);
    // The longest rising sequence: for each length the line that ends one lowest, and that place.
    var ends = new int[before.size()];
    var endPlaces = new int[before.size()];
    var earlier = new int[before.size()];
    int longest = 0;
    for (int i = 0; i < before.size(); i++) {
      int place = inAfter.getOrDefault(before.get(i), REPEATED);
      if (place != REPEATED && inBefore.getOrDefault(before.get(i), REPEATED) == i) {
        int length = -Arrays.binarySearch(endPlaces, 0, longest, place) - 1;
        ends[length] = i;
        endPlaces[length] = place;
        earlier[i] = length == 0 ? -1 : ends[length - 1];
        longest = Math.max(longest, length + 1);
      }
    }
    var stretches = new ArrayList<Hunk>();
    int oldTo = before.size();
    int newTo = after.size();
    for (int i = longest == 0 ? -1 : ends[longest - 1]; ; i = earlier[i]) {
      int place = i < 0 ? -1 : inAfter.getOrDefault(before.get(i), REPEATED);
      if (i + 1 < oldTo || place + 1 < newTo) {
        stretches.add(new Hunk(i + 1, oldTo, place + 1, newTo));
      }
      if (i < 0) {
        return stretches.reversed();
      }
      oldTo = i;
      newTo = place;
    }
  }

  private static Map<String, Integer> places(List<String> lines) {
    Map<String, Integer> places = HashMap.newHashMap(lines.size());
    for (int i = 0; i < lines.size(); i++) {
      places.merge(lines.get(i), i, (_, _) -> REPEATED);
    }
    return places;
  }
}
