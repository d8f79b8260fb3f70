package dev.jted.scripting;

import dev.jted.scripting.json.JsonFraming;
import dev.jted.scripting.json.JsonReader;

/**
 * Takes the next segment from lines, of which there is at least one. It may refuse a bad record.
 */
interface Segmenter {
  Segment take(LineBuffer lines);

  static Segment ofJson(LineBuffer lines) {
    int count = JsonFraming.linesOfValue(lines);
    String first = lines.textOf(1).stripLeading();
    boolean isFiller =
        first.isEmpty()
            || (first.startsWith("/") && JsonReader.read(lines.textOf(count)).isEmpty());
    return lines.take(
        count, isFiller ? Segment.SegmentKind.FILLER : Segment.SegmentKind.RECORD, null);
  }
}
