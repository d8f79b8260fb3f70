package dev.jted.ui.help;

import dev.jted.terminal.screen.Canvas;
import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.Component;
import dev.jted.ui.core.Pointer;
import dev.jted.ui.core.Ui;
import dev.jted.ui.draw.Borders;
import dev.jted.ui.draw.Hint;
import dev.jted.ui.draw.Labels;
import dev.jted.ui.textarea.Field;
import dev.jted.ui.theme.Face;
import dev.jted.ui.theme.Theme;
import dev.jted.workspace.document.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists every command with its keys, as they are bound now. Typing narrows the list. */
final class HelpViewer implements Component {
  private static final int KEY_WIDTH = 26;
  private static final int WIDEST = 110;

  /** A heading, or a command's row. */
  private record HelpLine(String heading, KeyTable.@Nullable KeyRow row) {}

  private final Ui ui;
  private final Field filter;
  private int top;
  private int pageRows;

  HelpViewer(Ui ui) {
    this.ui = ui;
    this.filter = Field.oneLine(ui, "");
    filter.onChange(() -> top = 0);
  }

  @Override
  public Optional<View> text() {
    return Optional.of(filter.view());
  }

  @Override
  public void draw(Canvas screen, boolean focused) {
    Theme theme = ui.theme();
    Canvas large = Borders.large(screen);
    int width = Math.min(WIDEST, large.width());
    String note = ui.commands().keyOf("palette.open") + " runs any command, with or without a key";
    Canvas inside =
        Borders.box(
            screen,
            large.clip((large.width() - width) / 2, 0, width, large.height()),
            "Help",
            note,
            mainHints(),
            theme);
    int x = inside.text(1, 0, "> ", theme.of(Face.ACCENT, Face.PANEL));
    filter.draw(inside.clip(x, 0, inside.width() - x, 1), focused);
    List<HelpLine> entries = entries();
    pageRows = inside.height() - 1;
    top = Math.clamp(top, 0, Math.max(0, entries.size() - pageRows));
    for (int y = 0; y < pageRows && top + y < entries.size(); y++) {
      drawEntry(inside.clip(1, 1 + y, inside.width() - 2, 1), entries.get(top + y), theme);
    }
  }

  @Override
  public boolean perform(DialogAction action) {
    switch (action) {
      case UP -> top--;
      case DOWN -> top++;
      case PAGE_UP -> top -= pageRows;
      case PAGE_DOWN -> top += pageRows;
      case CANCEL, ACCEPT, HELP_CLOSE -> ui.stack().close(this);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public void mouse(Pointer pointer) {
    top += pointer.wheel();
  }

  private List<HelpLine> entries() {
    String wanted = filter.value().toLowerCase(Locale.ROOT);
    var entries = new ArrayList<HelpLine>();
    KeyTable.of(ui.commands())
        .forEach(
            (topic, rows) -> {
              List<HelpLine> matching =
                  rows.stream()
                      .filter(
                          row ->
                              String.join(
                                      " ",
                                      topic,
                                      String.join(" ", row.keys()),
                                      row.title(),
                                      row.name())
                                  .toLowerCase(Locale.ROOT)
                                  .contains(wanted))
                      .map(row -> new HelpLine("", row))
                      .toList();
              if (!matching.isEmpty()) {
                entries.add(new HelpLine(topic, null));
                entries.addAll(matching);
                entries.add(new HelpLine("", null));
              }
            });
    return entries;
  }

  private static void drawEntry(Canvas line, HelpLine entry, Theme theme) {
    KeyTable.KeyRow row = entry.row;
    if (row == null) {
      line.text(0, 0, entry.heading, theme.of(Face.TITLE, Face.PANEL));
      return;
    }
    int x = line.text(1, 0, String.join("  ", row.keys()), theme.of(Face.ACCENT, Face.PANEL));
    x = line.text(Math.max(KEY_WIDTH, x + 2), 0, row.title(), theme.of(Face.PANEL));
    if (x + row.name().length() + 2 < line.width()) {
      Labels.drawRight(line, 0, row.name(), theme.of(Face.DIM, Face.PANEL));
    }
  }

  private List<Hint> mainHints() {
    return List.of(
        ui.scrollHint(), new Hint("type", "to narrow"), ui.hint("close", DialogAction.CANCEL));
  }
}
