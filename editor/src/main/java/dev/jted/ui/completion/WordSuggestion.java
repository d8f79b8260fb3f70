package dev.jted.ui.completion;

import dev.jted.edit.Completion;
import dev.jted.edit.Words;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import dev.jted.workspace.buffer.Buffer;
import dev.jted.workspace.document.View;
import java.util.List;

/** A completion from the words in the open buffers. */
public record WordSuggestion(View view, long from, String label) implements Suggestion {
  /** Completes the word at the cursor from the open buffers: at once if only one fits. */
  public static void offer(Ui ui) {
    ui.buffer().document().requireWritable();
    List<Text> others =
        ui.workspace().buffers().stream()
            .filter(buffer -> !buffer.equals(ui.buffer()))
            .map(Buffer::text)
            .toList();
    List<WordSuggestion> words = of(ui.view(), Completion.candidates(ui.view().state(), others));
    ui.stack().focusCentre();
    if (!CompletionList.offer(ui, ui.buffer().document().version(), words)) {
      ui.notices().info("No word in the open buffers starts like that.");
    }
  }

  static List<WordSuggestion> of(View view, List<String> words) {
    long from = Words.start(view.text(), view.selection().primary().from());
    return words.stream().map(word -> new WordSuggestion(view, from, word)).toList();
  }

  /** Replaces the typed prefix with a word, at every cursor. */
  public static void complete(View view, String word) {
    view.apply(Completion.accept(view.state(), word), "Complete the word");
  }

  @Override
  public void accept() {
    complete(view, label);
  }
}
