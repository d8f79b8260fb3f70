package dev.jted.ui.files;

import dev.jted.failure.Failures;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.UnencodableException;
import dev.jted.file.save.DamagedFileException;
import dev.jted.terminal.Terminal;
import dev.jted.ui.core.Ui;
import dev.jted.ui.dialog.Question;
import dev.jted.ui.dialog.Question.Choice;
import dev.jted.workspace.settings.Option;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.function.Consumer;

/** Explains why a save failed, and offers what to try next, such as sudo or Save as. */
record FailedSaves(
    Ui ui, Terminal terminal, Consumer<SaveRequest> retry, Consumer<SaveRequest> saveAs) {
  void ask(SaveRequest request, IOException failure) {
    if (failure instanceof UnencodableException unencodable) {
      new EncodingConversion(ui, request.buffer())
          .offerUtf8(
              request.format().encoding(),
              unencodable,
              () -> retry.accept(request.in(Encoding.UTF_8)));
    } else {
      askAboutFailure(request, failure);
    }
  }

  private void askAboutFailure(SaveRequest request, IOException failure) {
    boolean isDenied = failure instanceof AccessDeniedException || request.sudo().isPresent();
    var choices = new ArrayList<Choice>();
    String obstacle = "";
    if (isDenied && !ui.settings().get(Option.SHELL_COMMANDS)) {
      obstacle = " Saving as root is off: see shell-commands in the settings.";
    } else if (isDenied) {
      for (Sudo sudo : Sudo.find(ui.environment(), terminal)) {
        String key = sudo.name().substring(0, 1);
        choices.add(
            new Choice(key, "save with " + sudo.name(), () -> retry.accept(request.through(sudo))));
      }
      obstacle = choices.isEmpty() ? " Neither sudo nor doas is on the PATH." : "";
    }
    choices.add(new Choice("a", "Save as", () -> saveAs.accept(request)));
    if (request.sudo().isEmpty()) {
      choices.add(new Choice("t", "try again", () -> retry.accept(request)));
    }
    Question.ask(
        ui,
        "Cannot save "
            + ui.environment().display(request.path())
            + ": "
            + Failures.cause(failure)
            + (failure instanceof DamagedFileException
                ? ". Your text is still here."
                : ". The file is unchanged and your text is still here.")
            + obstacle,
        choices.toArray(Choice[]::new));
  }
}
