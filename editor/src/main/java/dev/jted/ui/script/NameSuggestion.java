package dev.jted.ui.script;

import dev.jted.edit.Edit;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.ui.completion.Suggestion;
import dev.jted.ui.core.ScriptCall;
import dev.jted.workspace.document.View;
import java.util.regex.Pattern;

/**
 * A name for a script: a variable, a method, a column or a key. One that cannot follow a dot is
 * written in brackets and quotes.
 *
 * @param opener what stands before {@code from}, as in {@link NameContext}
 */
record NameSuggestion(View view, String opener, long from, String label, String note)
    implements Suggestion {
  private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_$][\\p{L}\\p{Nd}_$]*");
  private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

  @Override
  public String detail(boolean isChosen) {
    return note;
  }

  @Override
  public void accept() {
    long head = view.selection().primary().to();
    boolean isInBrackets = opener.startsWith("[");
    if (opener.isEmpty() || (!isInBrackets && IDENTIFIER.matcher(label).matches())) {
      replace(new Range(from, head), label);
      return;
    }
    String key = INDEX.matcher(label).matches() ? label : ScriptCall.literal(label);
    long start = opener.equals("?.") ? from : from - Utf8.length(opener);
    replace(new Range(start, isInBrackets ? afterCloser(head) : head), "[" + key + "]");
  }

  /** The offset after the closing quote and bracket, if they have been typed already. */
  private long afterCloser(long head) {
    Text text = view.text();
    String closer = opener.substring(1) + "]";
    return text.slice(head, text.length()).startsWith(Text.of(closer))
        ? head + closer.length()
        : head;
  }

  private void replace(Range range, String code) {
    view.select(Selection.of(view.selection().primary()));
    view.apply(Edit.atEachCursor(view.state(), _ -> Edit.Local.replacing(range, code)), "Complete");
  }
}
