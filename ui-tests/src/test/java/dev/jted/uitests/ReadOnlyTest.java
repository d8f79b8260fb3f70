package dev.jted.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A file with no write bit can be read and copied, but not changed. */
class ReadOnlyTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeLockedFile() {
    box.write("a.txt", "locked\n").runShell("chmod 444 a.txt").succeeded();
  }

  @Test
  void editsAndSavesAreRefusedWithTheReason() {
    Terminal jted = box.edit("a.txt").await("READ-ONLY");
    for (String key : List.of("x", "Enter", "Delete", "Tab", "Ctrl+X", "Ctrl+S")) {
      jted.press(key).await("no write permission").press("Home").awaitGone("no write permission");
    }
    jted.paste("x").await("no write permission", "1 locked");
    assertThat(jted.press("Ctrl+Q").awaitExit()).isZero();
    assertThat(box.read("a.txt")).isEqualTo("locked\n");
  }

  @Test
  void saveAsGivesACopyThatCanBeEdited() {
    Terminal jted = box.edit("a.txt").press("Alt+S", "Ctrl+U").type("b.txt\n").await("Saved b.txt");
    jted.awaitGone("READ-ONLY").type("un").press("Ctrl+S");
    box.awaitFile("b.txt", "unlocked\n");
    assertThat(box.read("a.txt")).isEqualTo("locked\n");
  }

  @Test
  void theBufferFollowsAChangeOfPermissions() {
    Terminal jted = box.edit("a.txt").await("READ-ONLY").press("End").await("Col 7");
    box.runShell("chmod 644 a.txt").succeeded();
    jted.awaitGone("READ-ONLY").type("!").await("locked!");
    box.runShell("chmod 444 a.txt").succeeded();
    jted.press("Ctrl+S").await("Use Save as", "READ-ONLY", "locked!");
    assertThat(box.read("a.txt")).isEqualTo("locked\n");
  }
}
