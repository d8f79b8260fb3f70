package dev.jted.file.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.Contents;
import dev.jted.file.TextFiles;
import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
  private static final List<String> CHARSETS =
      List.of(
          "UTF-8",
          "UTF-16LE",
          "UTF-16BE",
          "UTF-32LE",
          "UTF-32BE",
          "windows-1252",
          "Shift_JIS",
          "windows-31j",
          "EUC-JP",
          "EUC-KR",
          "GB18030",
          "Big5",
          "KOI8-R",
          "TIS-620");
  private static final List<String> PIECES =
      List.of(
          "word ", "\n", "\r\n", "\r", "é", "日本語です", "Привет", "🍕", "\uFEFF", "\uFFFE", "\0",
          "\033");

  @Property(seed = "1", tries = 600)
  void typingOneCharacterChangesOnlyThatCharacter(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    byte[] file = file(random, anyCharset(random));
    Contents read = TextFiles.decode(file);
    assertThat(encode(read.text(), read.format())).isEqualTo(file);

    long at = read.text().lineStart(random.nextInt(read.text().lineCount()));
    Text typed = ChangeSet.of(Change.insert(at, "x")).apply(read.text());
    var expected = new ByteArrayOutputStream();
    expected.writeBytes(encode(read.text().slice(0, at), read.format()));
    int before = expected.size();
    expected.writeBytes("x".getBytes(read.format().encoding().charset()));
    expected.write(file, before, file.length - before);
    assertThat(encode(typed, read.format())).isEqualTo(expected.toByteArray());
  }

  @Property(seed = "2", tries = 400)
  void evenAWrongEncodingKeepsEveryByteHoweverTheStreamIsCut(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    byte[] file = file(random, anyCharset(random));
    var format = new Format(new Encoding(anyCharset(random), false), LineEnd.LF);
    var again = new ByteArrayOutputStream();
    try (var in = new DecodingStream(trickle(file, random), format.encoding());
        OutputStream out = Codec.encoder(again, format)) {
      if (format.encoding().isUtf8()) {
        trickle(file, random).transferTo(out);
      } else {
        trickle(in.readAllBytes(), random).transferTo(out);
      }
    }
    assertThat(again.toByteArray()).isEqualTo(file);
  }

  @Property(seed = "3")
  void bytesThatNeedNoDecodingAreTheirText(@ForAll long seed) {
    var random = new Random(seed);
    byte[] file = file(random, random.nextBoolean() ? UTF_8 : anyCharset(random));
    boolean same = TextFiles.decode(file).text().equals(Text.of(file));
    assertThat(same || Codec.needsDecoding(file, file.length)).isTrue();
  }

  @Test
  void aGuessThatFailsPastTheSampleChangesNothing(@TempDir Path folder) throws IOException {
    var bytes = new ByteArrayOutputStream();
    bytes.writeBytes("日本語のテキストです。\n".repeat(60_000).getBytes(Charset.forName("Shift_JIS")));
    var noise = new byte[50_000];
    new Random(4).nextBytes(noise);
    bytes.writeBytes(noise);
    try (Decoded decoded =
        TextFiles.stream(Files.write(folder.resolve("a"), bytes.toByteArray()), null)) {
      assertThat(decoded.format().encoding().label()).isEqualTo("Shift-JIS");
      assertThat(encode(Text.of(decoded.utf8().readAllBytes()), decoded.format()))
          .isEqualTo(bytes.toByteArray());
    }
  }

  static byte[] encode(Text text, Format format) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (OutputStream out = Codec.encoder(bytes, format)) {
      text.writeTo(out);
    }
    return bytes.toByteArray();
  }

  private static Charset anyCharset(Random random) {
    return Charset.forName(CHARSETS.get(random.nextInt(CHARSETS.size())));
  }

  /** Anything from clean text, through text with some noise, to nothing but noise. */
  private static byte[] file(Random random, Charset charset) {
    var out = new ByteArrayOutputStream();
    out.writeBytes(new Encoding(charset, random.nextBoolean()).mark());
    double noise = List.of(0.0, 0.02, 0.3, 1.0).get(random.nextInt(4));
    int variety = 1 + random.nextInt(PIECES.size());
    for (int i = random.nextInt(random.nextInt(20) == 0 ? 12_000 : 40); i > 0; i--) {
      if (random.nextDouble() < noise) {
        out.write(random.nextInt(256));
      } else {
        out.writeBytes(PIECES.get(random.nextInt(variety)).getBytes(charset));
      }
    }
    return out.toByteArray();
  }

  private static InputStream trickle(byte[] bytes, Random random) {
    int most = bytes.length < 1000 ? 5 : 50_000;
    return new BlockInput(new ByteArrayInputStream(bytes)) {
      @Override
      public int read(byte[] out, int at, int wanted) throws IOException {
        return source.read(out, at, Math.min(wanted, 1 + random.nextInt(most)));
      }
    };
  }
}
