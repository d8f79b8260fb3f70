package dev.jted.lsp;

import dev.jted.failure.Refusal;
import dev.jted.lsp.wire.Json;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Position;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A replacement that a server asks for. */
public record TextEdit(ServerRange range, String text) {
  static List<TextEdit> listOf(Json edits, PositionEncoding encoding) {
    return edits.items().stream().map(edit -> of(edit, encoding)).toList();
  }

  /** One without its new text is malformed, and must not pass for a deletion. */
  private static TextEdit of(Json edit, PositionEncoding encoding) {
    Json text = edit.get("newText");
    return new TextEdit(
        new ServerRange(text.isText() ? edit.get("range") : Json.NULL, encoding), text.text());
  }

  /**
   * Edits that were made for a text, in any order. Inserts at one place keep theirs.
   *
   * @throws Refusal if any of them makes no sense
   */
  public static ChangeSet changes(Text text, List<TextEdit> edits) {
    var changes = new ArrayList<Change>();
    for (TextEdit edit : edits) {
      Range span =
          edit.range
              .exactlyIn(text)
              .orElseThrow(
                  () -> unsound("an edit at " + edit.range.start() + " is not a span of the text"));
      String written = edit.textBefore(text, span.to());
      changes.add(Change.replace(span.from(), span.to(), StandIns.restore(written, text)));
    }
    changes.sort(Comparator.comparingLong(Change::from).thenComparingLong(Change::to));
    for (int i = 1; i < changes.size(); i++) {
      if (changes.get(i).from() < changes.get(i - 1).to()) {
        throw unsound("its edits overlap at " + Position.of(text, changes.get(i).from()));
      }
    }
    return ChangeSet.of(changes);
  }

  /**
   * clangd may end a span between a CR and its LF, and write again the CR that we leave in place.
   */
  private String textBefore(Text original, long offset) {
    boolean repeatsCr =
        text.endsWith("\r")
            && original.byteAt(offset) == '\r'
            && original.byteAt(offset + 1) == '\n';
    return repeatsCr ? text.substring(0, text.length() - 1) : text;
  }

  private static Refusal unsound(String cause) {
    return new Refusal("Nothing changed, because the server's answer is faulty: " + cause + ".");
  }
}
