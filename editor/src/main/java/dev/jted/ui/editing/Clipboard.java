package dev.jted.ui.editing;

import dev.jted.edit.Clip;
import dev.jted.edit.Edit;
import dev.jted.edit.State;
import dev.jted.edit.code.Reindenting;
import dev.jted.failure.Refusal;
import dev.jted.system.Environment;
import dev.jted.terminal.Terminal;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import dev.jted.ui.command.Topic;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;
import dev.jted.workspace.settings.Option;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;

/**
 * Copy, cut and paste. A copy goes to an internal clipboard, to the desktop's, and by OSC 52 to the
 * terminal's machine. A paste reads the desktop's, unless the last copy failed to reach it.
 */
public final class Clipboard {
  /** Terminals drop or choke on longer OSC 52 sequences. */
  private static final int LARGEST_FOR_TERMINAL = 1024 * 1024;

  private static final int LONGEST_COPY_SECONDS = 3;

  /** How much of a paste is looked at to tell whether it is text. */
  private static final int SAMPLE_BYTES = 4096;

  private final Ui ui;
  private final Terminal terminal;
  private Clip inner = new Clip(Text.EMPTY, false);
  private CompletableFuture<Boolean> reachedDesktop = CompletableFuture.completedFuture(true);

  /** Whether the last copy is yet to be exported. A macro may make thousands. */
  private boolean isHeldBack;

  private Clipboard(Ui ui, Terminal terminal) {
    this.ui = ui;
    this.terminal = terminal;
  }

  public static void install(Ui ui, Terminal terminal) {
    var clipboard = new Clipboard(ui, terminal);
    Topic topic = ui.commands().topic("Clipboard");
    topic.onText(
        "edit.copy", "Copy the selection or the line", "Ctrl+C Ctrl+Insert", clipboard::copy);
    topic.onText(
        "edit.cut",
        "Cut the selection or the line",
        "Ctrl+X Shift+Delete",
        view -> {
          view.document().requireWritable();
          clipboard.copy(view);
          view.apply(Clip.cut(view.state()), "Cut");
        });
    topic.onText(
        "edit.paste", "Paste", "Ctrl+V Shift+Insert", view -> clipboard.paste(view, Clip::paste));
    topic.onText(
        "edit.paste-indented",
        "Paste at the cursor's indentation",
        "Alt+V",
        view -> clipboard.paste(view, Reindenting::paste));
  }

  /** The name of the program that reaches the desktop's clipboard, if there is one. */
  public static Optional<String> desktopProgram(Environment environment) {
    return SystemClipboard.find(environment).map(SystemClipboard::copier);
  }

  private void copy(View view) {
    inner = Clip.copy(view.state());
    if (!isHeldBack) {
      isHeldBack = true;
      ui.replay().afterwards(this::export);
    }
  }

  private void export() {
    isHeldBack = false;
    Text text = inner.text();
    if (usesSystem() && text.length() <= LARGEST_FOR_TERMINAL) {
      terminal.copy(text.bytes(0, text.length()));
    }
    desktop().ifPresent(desktop -> copyTo(desktop, text));
  }

  private void copyTo(SystemClipboard desktop, Text text) {
    reachedDesktop = reachedDesktop.thenApplyAsync(_ -> desktop.copy(text), ui.tasks().workers());
    // Quitting waits for chores, so a copy just before it is not cut short.
    CompletableFuture<Boolean> settled =
        reachedDesktop.copy().completeOnTimeout(false, LONGEST_COPY_SECONDS, TimeUnit.SECONDS);
    ui.workspace().storage().later("copy to the desktop's clipboard", settled::join);
  }

  private void paste(View view, BiFunction<Clip, State, Edit> how) {
    view.document().requireWritable();
    CompletableFuture<Boolean> copying = reachedDesktop;
    Optional<Text> outer =
        (isHeldBack ? Optional.<SystemClipboard>empty() : desktop())
            .flatMap(
                desktop ->
                    ui.waiter()
                        .run(
                            "Reading the clipboard",
                            () -> copying.join() ? desktop.paste() : Optional.<Text>empty()));
    Clip clip =
        outer
            .filter(text -> !text.equals(inner.text()))
            .map(text -> new Clip(requireText(text), false))
            .orElse(inner);
    if (clip.text().isEmpty()) {
      throw new Refusal("Nothing has been copied here. Your terminal's own paste key also works.");
    }
    view.apply(how.apply(clip, view.stateForInput()), "Paste");
  }

  /** Refuses binary data, such as an image that the clipboard program returned as text. */
  private static Text requireText(Text text) {
    String sample = Utf8.decode(text.bytes(0, Math.min(text.length(), SAMPLE_BYTES)));
    if (sample.indexOf('\0') >= 0 && sample.codePoints().anyMatch(Utf8::isEscapedByte)) {
      throw new Refusal("The clipboard holds binary data, which is not text.");
    }
    return text;
  }

  private Optional<SystemClipboard> desktop() {
    return usesSystem() ? SystemClipboard.find(ui.environment()) : Optional.empty();
  }

  private boolean usesSystem() {
    return ui.settings().get(Option.SYSTEM_CLIPBOARD);
  }
}
