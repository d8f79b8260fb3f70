package dev.jted.ui.servers;

import dev.jted.edit.Words;
import dev.jted.lsp.Capabilities;
import dev.jted.lsp.Capability;
import dev.jted.lsp.CompletionItem;
import dev.jted.task.Latest;
import dev.jted.terminal.input.Key;
import dev.jted.text.Range;
import dev.jted.text.TextVersion;
import dev.jted.text.Tracking;
import dev.jted.text.Utf8;
import dev.jted.ui.completion.CompletionList;
import dev.jted.ui.completion.WordSuggestion;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.document.View;
import dev.jted.workspace.servers.ServedFile;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks a server for completions, on Ctrl+Space and as a word is typed. */
final class ServerCompletion {
  private static final long PAUSE_MILLIS = 40;

  private final Ui ui;
  private final SignatureBar signatures;
  private @Nullable CompletionList list;
  private final Latest asking;
  private boolean isPartial;

  ServerCompletion(Ui ui, SignatureBar signatures) {
    this.ui = ui;
    this.asking = new Latest(ui.tasks());
    this.signatures = signatures;
  }

  /** Completes at the cursor. If the server is not ready or has nothing, buffer words are used. */
  void complete(ServedFile file) {
    file.buffer().document().requireWritable();
    ui.stack().focusCentre();
    asking.cancel();
    if (file.project()
        .server()
        .filter(server -> server.capabilities().has(Capability.COMPLETION))
        .isPresent()) {
      ask(file, "", true);
    } else {
      WordSuggestion.offer(ui);
    }
  }

  /** Called after any key. One that ends the word cancels the request for it. */
  void after(Key key) {
    if (!CompletionList.isNarrowedBy(key)
        && !ui.commands().keysOf("edit.complete").contains(key)
        && asking.isPending()) {
      asking.cancel();
    }
  }

  /** Called after a key in a file with a server, and may trigger automatic completion. */
  void after(Key key, ServedFile file, Capabilities capabilities) {
    String typed = key.text();
    View view = ui.view();
    if (typed == null
        || typed.isBlank()
        || !isBeforeCursor(typed, view)
        || view.document().isReadOnly()
        || !capabilities.has(Capability.COMPLETION)) {
      return;
    } else if (!CompletionList.isNarrowedBy(key)
        && capabilities.isTriggeredBy(Capability.COMPLETION, typed)) {
      if (!typed.equals(".") || isMemberDot(view)) {
        askSoon(file, typed);
      }
    } else if (CompletionList.isNarrowedBy(key)
        && !asking.isPending()
        && (isListOpen() ? isPartial : startsName(view))) {
      askSoon(file, "");
    }
  }

  /** Whether a key's text was inserted. It was not if the key answered a question. */
  private static boolean isBeforeCursor(String typed, View view) {
    long head = view.selection().head();
    long from = view.text().snap(Math.max(0, head - Utf8.length(typed)));
    return view.text().string(from, head).equals(typed);
  }

  /** Whether the dot is a member access. After other dots, some servers offer all they know. */
  private static boolean isMemberDot(View view) {
    long dot = view.selection().head() - 1;
    return view.document().syntax().isCode(dot) && !isNumberAt(view, Words.start(view.text(), dot));
  }

  /** Whether the word at the cursor is an identifier: in code, and not a number. */
  private static boolean startsName(View view) {
    long start = Words.start(view.text(), view.selection().head());
    return !isNumberAt(view, start) && view.document().syntax().isCode(start);
  }

  private static boolean isNumberAt(View view, long offset) {
    return Character.isDigit(view.text().byteAt(offset));
  }

  private boolean isListOpen() {
    return list != null && ui.stack().isOpen(list);
  }

  private void askSoon(ServedFile file, String trigger) {
    asking.after(PAUSE_MILLIS, () -> ask(file, trigger, false));
  }

  private void ask(ServedFile file, String trigger, boolean isAskedFor) {
    View view = ui.view();
    var request = new ServerRequest(ui, isAskedFor ? file.project().name() : "");
    long head = view.selection().primary().from();
    TextVersion version = view.document().version();
    var word = new Range(Words.start(view.text(), head), head);
    var context =
        new ServerSuggestion.CompletionContext(
            ui, view, view.text(), word, version, () -> signatures.refresh(file));
    asking.track(request);
    request.atEnd(asking::cancel);
    request.ask(
        file,
        copy -> CompletionItem.at(copy, head, word.isEmpty() ? trigger : ""),
        offer ->
            request.compute(
                () ->
                    offer.items().stream()
                        .map(item -> new ServerSuggestion(context, item))
                        .toList(),
                suggestions -> {
                  if (isStillAt(context) && view.document().equals(file.buffer().document())) {
                    isPartial = offer.isPartial();
                    // Whoever has typed on is not waiting for a list, nor for a word to be put in.
                    show(version, suggestions, isAskedFor && version.isLatest());
                    if (isPartial && !version.isLatest()) {
                      ui.tasks().execute(() -> askSoon(file, ""));
                    }
                  }
                }));
  }

  /** Whether the user has at most typed on in the same word. */
  private boolean isStillAt(ServerSuggestion.CompletionContext context) {
    View view = context.view();
    return ui.stack().focused().text().equals(Optional.of(view))
        && Words.start(view.text(), view.selection().primary().from())
            == context.version().map(context.word(), Tracking.BEFORE).from();
  }

  private void show(TextVersion version, List<ServerSuggestion> suggestions, boolean isAskedFor) {
    if (list != null && isListOpen()) {
      list.refill(version, suggestions);
      return;
    }
    list = new CompletionList(ui, version, suggestions, isAskedFor);
    if (isAskedFor && list.isEmpty()) {
      ui.stack().close(list);
      WordSuggestion.offer(ui);
    }
  }
}
