package dev.jted.file.disk;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WritingProcessTest {

  @Test
  void aReusedPidIsNotTheEditor() {
    assertThat(WritingProcess.of(WritingProcess.SELF.pid()).isRunning()).isTrue();
    assertThat(
            new WritingProcess(WritingProcess.SELF.pid(), WritingProcess.SELF.birth() + 1)
                .isRunning())
        .isFalse();
  }
}
