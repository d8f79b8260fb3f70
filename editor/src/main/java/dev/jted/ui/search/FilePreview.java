package dev.jted.ui.search;

import dev.jted.failure.Failures;
import dev.jted.task.LatestResult;
import dev.jted.terminal.screen.Canvas;
import dev.jted.text.Range;
import dev.jted.text.Selection;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.ui.textarea.Appearance;
import dev.jted.ui.textarea.Decorations;
import dev.jted.ui.textarea.Field;
import dev.jted.ui.theme.Face;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.rewrite.RewriteTarget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shows the coloured text around a line of a file or a buffer, beside a picker's list. */
final class FilePreview {
  private static final long LARGEST = 64 * 1024 * 1024;

  private final Ui ui;
  private final LatestResult<Path, Text> files;
  private @Nullable Field field;

  FilePreview(Ui ui) {
    this.ui = ui;
    this.files = new LatestResult<>(ui.tasks());
  }

  /** Shows an open buffer's text if there is one, else the file's. */
  void draw(Canvas canvas, Path file, int line, Function<Text, List<Range>> marked) {
    Optional<Text> text =
        files.get(
            file,
            () -> {
              Optional<Text> open = ui.workspace().find(file).map(Buffer::text);
              return () -> open.isPresent() ? open.get() : read(file);
            });
    if (text.isPresent()) {
      draw(canvas, file.toString(), text.get(), line, marked);
    } else if (files.failure().isPresent()) {
      String words = "No preview: " + Failures.cause(files.failure().get()) + ".";
      canvas.text(1, 0, words, ui.theme().of(Face.DIM, Face.PANEL));
    }
  }

  void draw(Canvas canvas, String name, Text text, int line, Function<Text, List<Range>> marked) {
    if (field == null || !field.view().text().equals(text)) {
      closeField();
      field =
          new Field(ui, text, ui.workspace().fileLanguages().of(name, text), Appearance.PREVIEW);
    }
    List<Range> ranges = marked.apply(text);
    field
        .view()
        .centre(Selection.at(ranges.isEmpty() ? text.lineStart(line) : ranges.getFirst().from()));
    Decorations.Layer matches = (_, _, _) -> Decorations.Mark.all(ranges, Face.MATCH);
    field.draw(canvas, Appearance.PREVIEW, new Decorations(List.of(), List.of(matches)), false);
  }

  void close() {
    files.cancel();
    closeField();
  }

  private void closeField() {
    if (field != null) {
      field.view().document().syntax().close();
    }
  }

  private static Text read(Path file) throws IOException {
    if (Files.size(file) > LARGEST) {
      throw new IOException("the file is too large");
    }
    return RewriteTarget.readText(file)
        .orElseThrow(() -> new IOException("the file is binary"))
        .text();
  }
}
