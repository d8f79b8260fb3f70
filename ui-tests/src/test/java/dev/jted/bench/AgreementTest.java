package dev.jted.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AgreementTest {
  @Test
  void blanksDoNotCount() {
    var agreement = new Agreement();
    assertThat(agreement.addLine("a \"b\"", ".ssss", "..sss")).isTrue();
    assertThat(agreement.addLine("a #bc", "..ccc", "....c")).isFalse();
    assertThat(agreement.percent()).isEqualTo(75);
  }

  @Test
  void tenWrongLinesInARowDerailAFileOnce() {
    var agreement = new Agreement();
    for (int run : new int[] {9, 10, 25}) {
      agreement.startFile();
      for (int line = 0; line < run; line++) {
        agreement.addLine("a", "s", ".");
        agreement.addLine("", "", "");
      }
    }
    assertThat(agreement.derailed).isEqualTo(2);
  }
}
