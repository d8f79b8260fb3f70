package dev.jted.app;

import dev.jted.highlight.Language;
import dev.jted.task.Tasks;
import dev.jted.text.Text;
import dev.jted.workspace.document.Document;
import dev.jted.workspace.document.View;

/**
 * Types into a text that nobody sees, while the user has yet to start. The JVM compiles only what
 * has run often, so without this the first few dozen keys take three times as long as later ones. A
 * frame follows each key as it follows any task, and sends nothing, since nothing has changed.
 */
final class Rehearsal {
  private static final String TYPED = "a value = call(some, words);\n".repeat(2);
  private static final int PAUSE_MILLIS = 3;

  private final Tasks tasks;
  private final View view;

  private Rehearsal(Tasks tasks) {
    this.tasks = tasks;
    this.view = new View(new Document(Text.EMPTY, tasks));
  }

  static void start(Tasks tasks, Language language) {
    var rehearsal = new Rehearsal(tasks);
    rehearsal.view.document().syntax().use(language);
    rehearsal.typeFrom(0);
  }

  private void typeFrom(int index) {
    if (index == TYPED.length()) {
      view.document().syntax().close();
      return;
    } else if (TYPED.charAt(index) == '\n') {
      view.newline();
    } else {
      view.type(TYPED.substring(index, index + 1));
    }
    int line = view.text().lastLine();
    var _ = view.document().syntax().spans(line, view.text().line(line));
    tasks.after(PAUSE_MILLIS, () -> typeFrom(index + 1));
  }
}
