package dev.jted.app.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ReportTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private Duration now = Duration.ZERO;

  private Report report(boolean showsProgress) {
    return new Report(new PrintStream(err, true, UTF_8), showsProgress, () -> now.toNanos());
  }

  @Test
  void progressAppearsAfterASecondAndMakesWayForAFailure() {
    Report report = report(true);
    report.beginFile("a", 2, 1500);
    report.lineDone();
    assertThat(err.size()).isZero();

    now = Duration.ofSeconds(1);
    report.lineDone();
    report.lineDone();
    report.failure("a:1", "no");
    assertThat(err.toString(UTF_8)).isEqualTo("\r\033[Kfile 2 of 1,500, 2 lines\r\033[Ka:1: no\n");
  }

  @Test
  void withoutATerminalThereIsNoProgress() {
    Report report = report(false);
    now = Duration.ofMinutes(1);
    report.lineDone();
    report.clearProgress();
    assertThat(err.size()).isZero();
  }
}
