package dev.jted.ui.script;

import dev.jted.failure.Refusal;
import dev.jted.scripting.Transform;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Picker;
import dev.jted.ui.dialog.Prompt;
import java.util.List;
import java.util.function.Consumer;

/**
 * What the user has said about a table's form, as the shell's {@code -F}, {@code --header-row} and
 * {@code --no-header} do. The rest is detected.
 *
 * @param separator empty to detect it
 * @param headerLine from 1, or {@link #DETECT} or {@link #NO_HEADER}
 */
record TableOptions(String separator, int headerLine) {
  private static final int DETECT = 0;
  private static final int NO_HEADER = -1;

  static final TableOptions DETECTED = new TableOptions("", DETECT);

  Transform applyTo(Transform transform) {
    Transform separated = separator.isEmpty() ? transform : transform.withSeparator(separator);
    return switch (headerLine) {
      case DETECT -> separated;
      case NO_HEADER -> separated.withoutHeader();
      default -> separated.withHeaderOn(headerLine);
    };
  }

  /** Lets the user change one of these options. */
  void pick(Ui ui, Consumer<TableOptions> chosen) {
    Consumer<String> useSeparator = next -> chosen.accept(new TableOptions(next, headerLine));
    Consumer<Integer> useHeader = line -> chosen.accept(new TableOptions(separator, line));
    Picker.open(
        ui,
        "Read the table with",
        List.of(
            item("Commas", () -> useSeparator.accept(",")),
            item("Semicolons", () -> useSeparator.accept(";")),
            item("Tabs", () -> useSeparator.accept("\t")),
            item("Bars", () -> useSeparator.accept("|")),
            item("Another separator…", () -> Prompt.ask(ui, "Separator", separator, useSeparator)),
            item(
                "The header on line…",
                () ->
                    Prompt.ask(
                        ui, "The header's line", "", line -> useHeader.accept(lineNumber(line)))),
            item("No header", () -> useHeader.accept(NO_HEADER)),
            item("What is detected", () -> chosen.accept(DETECTED))),
        Runnable::run);
  }

  private static Picker.Item<Runnable> item(String label, Runnable action) {
    return new Picker.Item<>(action, label, "");
  }

  private static int lineNumber(String typed) {
    if (!typed.strip().matches("[1-9][0-9]{0,8}")) {
      throw new Refusal("\"" + typed + "\" is not a line number. The first line is 1.");
    }
    return Integer.parseInt(typed.strip());
  }
}
