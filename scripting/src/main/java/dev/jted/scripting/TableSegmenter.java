package dev.jted.scripting;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jted.scripting.Segment.SegmentKind;
import dev.jted.scripting.table.TableDetection;
import dev.jted.scripting.table.TableShape;
import java.util.ArrayList;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parts a table into its title, header, records and empty rows. Each file is detected afresh. */
final class TableSegmenter implements Segmenter {
  private static final int SAMPLE_CHARS = 1 << 20;

  private final TableDetection detection;
  private final Origin origin;
  private final Set<String> namesUsed;
  private @Nullable TableShape table;
  private long linesIntoFile;
  private boolean hasHadHeader;

  TableSegmenter(TableDetection detection, Origin origin, Set<String> namesUsed) {
    this.detection = detection;
    this.origin = origin;
    this.namesUsed = namesUsed;
  }

  @Override
  public Segment take(LineBuffer lines) {
    Line first = requireNonNull(lines.peek(0));
    TableShape shape = table;
    if (shape == null || first.startsFile()) {
      shape = detect(lines);
      table = shape;
      linesIntoFile = 0;
    }
    boolean isTitle = linesIntoFile < shape.firstLine();
    boolean isHeader = shape.hasHeader() && linesIntoFile == shape.firstLine();
    int count = isTitle ? 1 : shape.dialect().linesOfRecord(lines);
    linesIntoFile += count;
    SegmentKind kind;
    if (isTitle || isHeader) {
      kind = hasHadHeader ? SegmentKind.REPEAT : isTitle ? SegmentKind.FILLER : SegmentKind.HEADER;
      hasHadHeader |= isHeader;
    } else {
      kind = shape.dialect().isEmptyRow(first.text()) ? SegmentKind.FILLER : SegmentKind.RECORD;
    }
    return lines.take(count, kind, shape);
  }

  /** Samples the lines ahead. An idle pipe is not waited for, once its lines make a clean table. */
  TableShape detect(LineBuffer lines) {
    Origin file = requireNonNullElse(requireNonNull(lines.peek(0)).origin(), origin);
    String name = requireNonNullElse(file.path(), "");
    var guess = new TableDetection(detection.separator(), detection.headerLine(), false);
    var sample = new ArrayList<String>();
    long chars = 0;
    for (int below = -Math.max(0, detection.headerLine());
        below < TableDetection.SAMPLE_LINES && chars < SAMPLE_CHARS;
        below++) {
      Line line = lines.peek(sample.size());
      if (line == null) {
        break;
      }
      sample.add(line.text());
      chars += below < 0 ? 0 : line.text().length();
      if (below >= 0
          && name.isEmpty()
          && !line.isNextAtHand()
          && guess.detect(sample, name, namesUsed).isRegular()) {
        break;
      }
    }
    return detection.detect(sample, name, namesUsed);
  }
}
