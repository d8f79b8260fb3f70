package dev.jted.ui.script;

import dev.jted.scripting.Unit;
import dev.jted.text.Cells;
import dev.jted.text.Selection;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.script.LivePreview.ScriptAnalysis;
import dev.jted.ui.script.TransformScope.InList;
import dev.jted.ui.script.TransformScope.InProject;
import dev.jted.ui.script.TransformScope.OneBuffer;
import dev.jted.ui.script.TransformScope.OpenBuffers;
import dev.jted.workspace.locations.LocationList;

/** The note in the panel's title: the scope, the unit, and how a table is read. */
record TransformTitle(Ui ui, TransformScope scope, ScriptAnalysis analysis) {
  static final String DOT = " · ";

  /** The note, without as many of its last details as it takes to fit a width. */
  String within(int width) {
    String least = describeScope() + DOT + describeUnit();
    String details = analysis.table().isEmpty() ? advice() : analysis.table();
    String note = details.isEmpty() ? least : least + DOT + details;
    while (Cells.width(note) > width && note.length() > least.length()) {
      note = note.substring(0, note.lastIndexOf(DOT));
    }
    return note;
  }

  private String describeUnit() {
    boolean isList = scope instanceof InList;
    return switch (analysis.unit()) {
      case LINE -> "each line";
      case FIELDS -> "each line's fields";
      case LINES -> isList ? "each file's listed lines at once" : "all lines at once";
      case TEXT -> isList ? "each file's listed lines as one text" : "the text at once";
      case ROW -> "each row";
      case ROWS -> isList ? "each file's listed rows at once" : "all rows";
      case JSON -> "each JSON value";
      case SELECTION ->
          scope instanceof OneBuffer
              ? "each selection"
              : isList ? "each match" : "each file as one selection";
    };
  }

  private String advice() {
    return switch (analysis.unit()) {
      case LINE -> "lineNumber counts from 0";
      case FIELDS -> "fields[0] is the first";
      case SELECTION ->
          scope instanceof OneBuffer
              ? "index counts from 0"
              : scope instanceof InList ? "index counts in each file" : "";
      case LINES, TEXT, ROW, ROWS, JSON -> "";
    };
  }

  private String describeScope() {
    Selection selection = ui.view().selection();
    return switch (scope) {
      case OneBuffer _ when analysis.unit() == Unit.SELECTION ->
          Labels.count(selection.ranges().size(), selection.isEmpty() ? "cursor" : "selection");
      case OneBuffer _ -> selection.isEmpty() ? "this buffer" : "selected lines";
      case OpenBuffers _ -> "all open buffers";
      case InProject project -> ("project " + project.glob()).strip();
      case InList _ ->
          Labels.count(
              ui.workspace().locations().map(LocationList::size).orElse(0), "listed place");
    };
  }
}
