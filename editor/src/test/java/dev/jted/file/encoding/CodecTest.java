package dev.jted.file.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.jted.failure.Failures;
import dev.jted.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class CodecTest {
  @Test
  @Timeout(30)
  void aSlowPipeGivesItsFirstLineWithoutWaitingForMore() throws IOException {
    try (var writer = new PipedOutputStream();
        var pipe = new PipedInputStream(writer)) {
      writer.write("\uFEFFé\n".getBytes(UTF_16LE));
      InputStream utf8 = Codec.open(pipe).utf8();
      assertThat(utf8.readNBytes(3)).asString(UTF_8).isEqualTo("é\n");
      writer.write("b\n".getBytes(UTF_16LE));
      assertThat(utf8.readNBytes(2)).asString(UTF_8).isEqualTo("b\n");
    }
  }

  @Test
  void aStreamIsJudgedByAllThatHasArrived() throws IOException {
    String text = "ascii\n".repeat(50_000) + "café\n";
    try (Decoded decoded = Codec.open(new ByteArrayInputStream(text.getBytes(ISO_8859_1)))) {
      assertThat(decoded.utf8().readAllBytes()).asString(UTF_8).isEqualTo(text);
    }
  }

  @Test
  void aCharacterThatDoesNotFitIsNamedWithItsPlace() {
    UnencodableException refusal = refusal("é".repeat(20_000) + "🍕", "windows-1252");
    assertThat(refusal.offset()).isEqualTo(40_000);
    assertThat(refusal.character()).isEqualTo("🍕");
    assertThat(Failures.cause(refusal)).isEqualTo("Windows-1252 cannot hold 🍕 (U+1F355)");
  }

  @Test
  void aCharacterThatWouldComeBackAsAnotherDoesNotFit() {
    assertThat(refusal("5 ¥", "Shift_JIS").character()).isEqualTo("¥");
  }

  @Test
  void aStrayByteMayNotShiftTheRestOfAUtf16File() {
    assertThat(refusal("a\udcffb", "UTF-16LE").offset()).isEqualTo(1);
  }

  @Test
  void anEmptyTextKeepsItsByteOrderMark() throws IOException {
    Format format = Format.DEFAULT.with(new Encoding(UTF_16BE, true));
    assertThat(RoundTripTest.encode(Text.EMPTY, format)).containsExactly(0xFE, 0xFF);
  }

  @Test
  void everyOfferedEncodingHasItsOwnLabel() {
    assertThat(Encoding.common().stream().map(Encoding::label))
        .contains("UTF-8", "UTF-8 BOM", "UTF-16LE", "Windows-1252", "Shift-JIS")
        .doesNotHaveDuplicates();
  }

  private static UnencodableException refusal(String text, String charset) {
    Format format = Format.DEFAULT.with(new Encoding(Charset.forName(charset), false));
    return catchThrowableOfType(
        UnencodableException.class, () -> RoundTripTest.encode(Text.of(text), format));
  }
}
