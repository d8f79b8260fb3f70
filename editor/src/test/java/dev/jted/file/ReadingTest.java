package dev.jted.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.jted.failure.Failures;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ReadingTest {
  @TempDir Path folder;

  @Test
  void aMissingFileIsEmpty() throws IOException {
    assertThat(TextFiles.read(folder.resolve("no/such")))
        .isEqualTo(new Contents(Text.EMPTY, Format.DEFAULT, Stamp.MISSING));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mkfifo a                    | it is a FIFO
          mkdir a                     | it is a folder
          ln -s gone a                | it is a link to a missing file
          ln -s a a                   | its links form a loop
          truncate -s 4000000001 a    | it is larger than 4 GB, the most that jted opens
          """)
  void whatCannotBeEditedIsRefusedAtOnce(String setUp, String cause) throws Exception {
    ChildJvm.shell(folder, setUp);
    Throwable refusal = catchThrowable(() -> TextFiles.begin(folder.resolve("a"), Runnable::run));
    assertThat(Failures.cause(refusal)).isEqualTo(cause);
  }

  @Test
  void aDeviceIsRefused() {
    assertThatThrownBy(() -> TextFiles.read(Path.of("/dev/null"))).hasMessageEndingWith("a device");
  }

  @Test
  void anUnreadableFileIsRefused() throws Exception {
    String script = "touch a; chmod 0 a; " + ChildJvm.unprivileged() + "\"$@\"";
    assertThat(ChildJvm.run(folder, script, "read", "a")).isEqualTo("permission denied");
  }

  @Test
  void aFileLargerThanTheMemoryIsRefused() throws Exception {
    assertThat(ChildJvm.run(folder, "truncate -s 800M a; \"$@\"", "read", "a"))
        .startsWith("it needs 900 MB of memory");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,'\n'", "UTF-16LE,'\r\n'", "windows-1252,'\r'", "UTF-8,''"})
  void aLargeFileStartsWithAPrefixOfItsText(String charset, String lineEnd) throws Exception {
    String line = "déjà vu, line after line after line" + lineEnd;
    Path file = folder.resolve("a");
    Files.writeString(file, line.repeat(130_000), Charset.forName(charset));
    Loading loading = TextFiles.begin(file, work -> Thread.ofPlatform().start(work));
    Contents whole = loading.whole().get();

    assertThat(whole.equals(TextFiles.read(file))).isTrue();
    assertThat(whole.format()).isEqualTo(loading.format());
    assertThat(whole.text().startsWith(loading.head())).isTrue();
    assertThat(loading.head().length()).isBetween(100_000L, 200_000L);
    assertThat(loading.head().toString())
        .startsWith("déjà")
        .endsWith(lineEnd.isEmpty() ? "" : "\n");
  }

  @Test
  void anInterruptCancelsReading() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "text");
    Thread.currentThread().interrupt();
    Throwable thrown = catchThrowable(() -> TextFiles.read(file));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @CsvSource({"KOI8-R,да", "ISO-2022-JP,日本語 and テスト", "x-MacRoman,café", "UTF-16BE,日本"})
  void aFileReopensInAChosenEncoding(String name, String line) throws IOException {
    Charset charset = Charset.forName(name);
    String text = (line + "\n").repeat(9000) + line;
    Path file = Files.writeString(folder.resolve("a"), text, charset);
    assertThat(TextFiles.read(file, new Encoding(charset, false)).text()).hasToString(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Shift_JIS", "UTF-16LE", "ISO-2022-JP"})
  void anEncodingThatDoesNotFitTheFileIsRefused(String name) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "café\n", ISO_8859_1);
    var encoding = new Encoding(Charset.forName(name), false);
    assertThat(Failures.cause(catchThrowable(() -> TextFiles.read(file, encoding))))
        .isEqualTo("it is not valid " + encoding.label());
  }
}
