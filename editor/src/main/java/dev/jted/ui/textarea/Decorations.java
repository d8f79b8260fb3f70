package dev.jted.ui.textarea;

import dev.jted.text.Range;
import dev.jted.ui.theme.Face;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.List;

/** The decorations of a text besides its syntax and selection: gutter columns and mark layers. */
public record Decorations(List<GutterColumn> columns, List<Layer> layers) {
  public static final Decorations NONE = new Decorations(List.of(), List.of());

  /**
   * A face laid over a span. Where marks overlap, the face that is declared later lies on top.
   *
   * @param fillsRows whether the face goes on to the right edge of each row whose start it covers
   */
  public record Mark(long from, long to, Face face, boolean fillsRows) {
    public Mark(long from, long to, Face face) {
      this(from, to, face, false);
    }

    public static List<Mark> all(List<Range> ranges, Face face) {
      var marks = new ArrayList<Mark>(ranges.size());
      for (Range range : ranges) {
        marks.add(new Mark(range.from(), range.to(), face));
      }
      return marks;
    }
  }

  /** A source of marks. It is asked in every frame, and only about what is on the screen. */
  @FunctionalInterface
  public interface Layer {
    /** The marks that touch a span of a view. Others do no harm. It must not wait. */
    List<Mark> within(View view, long from, long to);

    /** Called on Escape, to clear temporary marks. */
    default void dismiss() {}
  }

  /** The marks of all layers, from the bottom up. */
  List<Mark> within(View view, long from, long to) {
    var marks = new ArrayList<Mark>();
    for (Layer layer : layers) {
      marks.addAll(layer.within(view, from, to));
    }
    if (marks.size() > 1) {
      marks.sort((a, b) -> a.face.compareTo(b.face));
    }
    return marks;
  }
}
