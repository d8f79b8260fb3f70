package dev.jted.lsp;

import dev.jted.lsp.wire.Json;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Questions whose answer is an edit. */
public final class EditRequests {
  private EditRequests() {}

  public static CompletableFuture<WorkspaceEdit> rename(
      ServerCopy copy, long offset, NameChange rename) {
    return copy.ask(
        Capability.RENAME,
        () -> copy.at(offset).with("newName", rename.to()),
        answer -> WorkspaceEdit.of(answer, copy.encoding()).meantFor(rename));
  }

  /** Gives the formatted text, with whatever line ends the server likes. */
  public static CompletableFuture<Text> format(
      ServerCopy copy, Optional<Range> part, int indentWidth, boolean usesTabs) {
    Json options = Json.object("tabSize", indentWidth, "insertSpaces", !usesTabs);
    return copy.ask(
        part.isPresent() ? Capability.FORMAT_RANGE : Capability.FORMAT,
        () -> part.map(copy::over).orElseGet(copy::whole).with("options", options),
        answer ->
            TextEdit.changes(copy.text(), TextEdit.listOf(answer, copy.encoding()))
                .apply(copy.text()));
  }
}
