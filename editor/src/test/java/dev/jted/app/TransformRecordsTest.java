package dev.jted.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.terminal.input.Paste;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts about records in the panel. */
class TransformRecordsTest {
  @AutoClose private Rig rig;
  private Path open;
  private Path closed;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    rig = new Rig(root);
    open = Files.writeString(root.resolve("work/a.csv"), "pet,age\ncat,3\ndog,4\n");
    closed = Files.writeString(root.resolve("work/b.csv"), "age;pet\r\n1;dog\r\n\"2\";cat");
  }

  @Test
  void aBufferIsEditedInOneStep() {
    var buffer = rig.workspace.open(open);
    write("row.old = row.age > 3").press("Alt+J");
    assertThat(buffer.text()).hasToString("pet,age,old\ncat,3,false\ndog,4,true\n");
    rig.press("Ctrl+Z");
    assertThat(buffer.text()).hasToString("pet,age\ncat,3\ndog,4\n");
  }

  @Test
  void listedRecordsAreReadByTheHeaderOfTheirOwnFile() throws IOException {
    rig.workspace.open(open);
    rig.press("Alt+F").type("cat").press("Enter");
    rig.until(() -> rig.screen().contains("2 places in 2 files "));
    write("row.age++").press("Alt+J", "Enter");
    assertThat(Files.readString(open)).isEqualTo("pet,age\ncat,4\ndog,4\n");
    assertThat(Files.readString(closed)).isEqualTo("age;pet\r\n1;dog\r\n\"3\";cat");
  }

  private Rig write(String script) {
    return rig.press("Alt+J", "Ctrl+A").send(new Paste(Text.of(script)));
  }
}
