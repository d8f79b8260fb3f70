package dev.jted.ui.files;

import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.StrayBytes;
import dev.jted.file.encoding.UnencodableException;
import dev.jted.text.Position;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.dialog.Question.Choice;
import dev.jted.workspace.Workspace;
import dev.jted.workspace.buffer.Buffer;
import java.util.OptionalLong;

/** Asks what to do with text that a save cannot convert to its encoding, and goes to that text. */
record EncodingConversion(Ui ui, Buffer buffer) {
  /** Saves in an encoding. It asks first if the text has invalid bytes, which cannot convert. */
  void to(Encoding target, Runnable save) {
    Text text = buffer.text();
    Encoding source = buffer.format().encoding();
    OptionalLong stray =
        source.charset().equals(target.charset())
            ? OptionalLong.empty()
            : ui.waiter().run("Checking " + buffer.name(), () -> StrayBytes.firstIn(text));
    if (stray.isEmpty()) {
      save.run();
      return;
    }
    Question.ask(
        ui,
        "Not saved: the byte at %s is not valid %s, so it cannot be converted. %s"
            .formatted(show(stray.getAsLong()), source.label(), Workspace.REOPEN_HINT),
        new Choice("s", "save such bytes unconverted", save));
  }

  void offerUtf8(Encoding tried, UnencodableException failure, Runnable saveAsUtf8) {
    Question.ask(
        ui,
        "Not saved: %s cannot hold %s at %s."
            .formatted(tried.label(), failure.character(), show(failure.offset())),
        new Choice("u", "save as UTF-8", () -> to(Encoding.UTF_8, saveAsUtf8)));
  }

  /** Goes to an offset, and returns it in words. */
  private String show(long offset) {
    long snapped = buffer.text().snap(offset);
    ui.workspace().show(buffer);
    ui.view().jump(Selection.at(snapped));
    Position place = Position.of(buffer.text(), snapped);
    return "line " + (place.line() + 1) + ", column " + (place.column() + 1);
  }
}
