package dev.jted.ui.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.task.Tasks;
import dev.jted.task.TestClock;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import dev.jted.ui.theme.Face;
import dev.jted.workspace.document.Document;
import dev.jted.workspace.document.EditOrigin;
import dev.jted.workspace.document.View;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ConflictMarksTest {
  private static final String CONFLICT = "<<<<<<< a\no\n=======\nt\n>>>>>>> b\n";

  private final TestClock clock = TestClock.stopped();
  private final Tasks tasks = new Tasks(Assertions::fail, clock::nanoTime);
  private final Document document = new Document(Text.of(CONFLICT.repeat(1000)), tasks);
  private final View view = new View(document);
  private final ConflictMarks marks = new ConflictMarks(tasks);

  @Test
  void theColoursOnTheScreenFollowAnEditAtOnceAndGoWithTheirMarker() {
    while (oursAtTheTop().isEmpty()) {
      tasks.runBatch();
    }
    document.edit(ChangeSet.of(Change.insert(10, "new ")), "Type", EditOrigin.TYPING);
    assertThat(oursAtTheTop()).containsExactly("new o\n");
    document.edit(ChangeSet.of(Change.delete(0, 1)), "Delete", EditOrigin.COMMAND);
    assertThat(oursAtTheTop()).as("before the next scan").isNotEmpty();
    clock.pass(120, tasks);
    while (!oursAtTheTop().isEmpty()) {
      tasks.runBatch();
    }
    assertThat(marks.within(view, 40, 50)).isNotEmpty();
  }

  private List<String> oursAtTheTop() {
    return marks.within(view, 0, 20).stream()
        .filter(mark -> mark.face() == Face.CONFLICT_OURS)
        .map(mark -> view.text().string(mark.from(), mark.to()))
        .toList();
  }
}
