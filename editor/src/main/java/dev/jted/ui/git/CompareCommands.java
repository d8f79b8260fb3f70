package dev.jted.ui.git;

import dev.jted.failure.Refusal;
import dev.jted.file.TextFiles;
import dev.jted.file.encoding.Encoding;
import dev.jted.text.Text;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.DiffViewer;
import dev.jted.ui.dialog.Picker;
import dev.jted.workspace.buffer.Buffer;
import java.nio.file.Path;
import java.util.List;

/** Shows how the buffer differs from its file, or from another buffer. */
public final class CompareCommands {
  private CompareCommands() {}

  public static void install(Ui ui) {
    Topic topic = ui.commands().topic("Comparing");
    topic.onBuffer("compare.saved", "Compare with the saved file", "", () -> withSaved(ui));
    topic.onBuffer("compare.buffer", "Compare with another buffer", "", () -> withAnother(ui));
  }

  /** Compares with the file, which is read again because another program may have written it. */
  private static void withSaved(Ui ui) {
    Buffer buffer = ui.buffer();
    Path path = buffer.requirePath();
    Encoding encoding = buffer.saved().format().encoding();
    Text saved =
        ui.waiter()
            .runOrRefuse(
                "Reading", "read " + buffer.name(), () -> TextFiles.read(path, encoding).text());
    DiffViewer.open(
        ui, "From the saved file (-) to your buffer (+)", saved, buffer.text(), () -> {});
  }

  private static void withAnother(Ui ui) {
    Buffer buffer = ui.buffer();
    List<Picker.Item<Buffer>> others =
        ui.workspace().buffers().stream()
            .filter(other -> !other.equals(buffer))
            .map(other -> new Picker.Item<>(other, other.name(), ""))
            .toList();
    if (others.isEmpty()) {
      throw new Refusal("No other buffer is open. Open the file to compare with first.");
    }
    Picker.open(
            ui,
            "Compare with",
            others,
            other ->
                DiffViewer.open(
                    ui,
                    "From " + other.shortName() + " (-) to " + buffer.shortName() + " (+)",
                    ui.awaitLoaded(other).text(),
                    buffer.text(),
                    () -> {}))
        .ofPaths();
  }
}
