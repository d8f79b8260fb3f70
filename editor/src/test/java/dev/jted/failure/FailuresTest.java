package dev.jted.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.FileOutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailuresTest {
  @TempDir Path folder;

  @Test
  void aCauseIsFoundInsideWrappersAndNamesNoPath() {
    Throwable failure = catchThrowable(() -> new FileOutputStream(folder.toFile()).close());
    assertThat(Failures.cause(new RuntimeException(failure))).isEqualTo("it is a folder");
  }
}
