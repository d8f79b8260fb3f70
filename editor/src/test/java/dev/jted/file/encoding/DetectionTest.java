package dev.jted.file.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.file.Contents;
import dev.jted.file.TextFiles;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          windows-1252 | café
          windows-1252 | it’s “fine” – 5 €
          windows-1252 | Größe, Übermaß
          windows-1252 | ¿Qué pasó? ¡Año!
          windows-1252 | a informação é à toa
          windows-1252 | © 2024, 20 °C, ½ m², n° 5, 1º, 3 µm
          windows-1252 | « Déjà l’été… »
          windows-1250 | Zażółć gęślą jaźń, był mały
          Shift_JIS    | テスト
          Shift_JIS    | こんにちは
          Shift_JIS    | 日本語
          Shift_JIS    | int n; // 変数の初期化
          Shift_JIS    | 名前,住所
          windows-31j  | 手順①を実行します
          EUC-JP       | これは日本語のテキストです。よろしくお願いします。
          EUC-KR       | 안녕하세요. 이것은 한국어로 쓴 문장입니다.
          GB18030      | 这是一个用中文写的句子，我们用它来测试编码。
          Big5         | 這是一個用中文寫的句子，我們用它來測試編碼。
          windows-1251 | Привет, мир! Это обычный текст на русском языке.
          KOI8-R       | Привет, мир! Это обычный текст на русском языке.
          windows-1256 | مرحبا بالعالم
          windows-1256 | هذا نص عربي عادي، وهو مكتوب في ملف قديم.
          windows-1256 | اين يک پرونده است
          windows-1255 | שלום עולם, זהו טקסט בעברית
          windows-1253 | Άλλο ένα κείμενο
          windows-1254 | Dosya bulunamadı, lütfen başka bir ad seçin
          windows-1252 | il file è vuoto
          ISO-8859-5   | Привет, мир! Это обычный текст.
          TIS-620      | สวัสดีครับ
          GBK          | 你好世界
          GBK          | 中文测试
          GBK          | int n; // 目标不是目录
          Big5         | 資料大小
          x-windows-949 | 안녕하세요
          x-windows-949 | 똠방각하 한글
          x-windows-949 | 장치 번호 다름
          X-UTF-32LE-BOM | naïve 🍕 text
          UTF-16LE     | hi
          UTF-16BE     | naïve 🍕 text
          UTF-16LE     | Привет, мир
          UTF-16BE     | これは日本語です
          UTF-16LE     | これは日本語です
          """)
  void aLineShowsAsItsAuthorSawIt(String charset, String line) {
    byte[] bytes = (line + "\n").getBytes(Charset.forName(charset));
    assertThat(TextFiles.decode(bytes).text()).hasToString(line + "\n");
    assertThat(Codec.needsDecoding(bytes, bytes.length)).isTrue();
    assertThat(Codec.isBinary(bytes, bytes.length)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,UTF-8 BOM", "UTF-16LE,UTF-16LE", "UTF-16BE,UTF-16BE"})
  void onlyTheFirstByteOrderMarkLeavesTheText(String charset, String label) {
    Contents read = TextFiles.decode("\uFEFF\uFEFFé\r\n".getBytes(Charset.forName(charset)));
    assertThat(read.format().encoding().label()).isEqualTo(label);
    assertThat(read.format().lineEnd()).isEqualTo(LineEnd.CRLF);
    assertThat(read.text()).hasToString("\uFEFFé\r\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "plain",
        "déjà vu \udcff\n",
        "日本語\udce6\udc97",
        "a\0b\n",
        "one\0two\0",
        "abcd\n\0ef",
        "\177ELF\2\1\1\0\0\0\0\0\udc90\udce9"
      })
  void utf8WithStrayBytesAndBinaryDataStayAsTheyAre(String text) {
    byte[] bytes = Utf8.encode(text);
    assertThat(TextFiles.decode(bytes).format()).isEqualTo(Format.DEFAULT);
    assertThat(Codec.needsDecoding(bytes, bytes.length)).isFalse();
    assertThat(Codec.isBinary(bytes, bytes.length)).isEqualTo(text.contains("\0"));
  }

  /** The launcher's own LC_ALL is there each time. */
  @ParameterizedTest
  @CsvSource({
    "JTED_USER_LC_ALL, ko_KR.UTF-8, EUC-KR, 제목",
    "LANG, zh_CN.UTF-8, GBK, 力格",
    "LANG, zh_TW.UTF-8, Big5, 你好",
    "LC_CTYPE, hr_HR.UTF-8, windows-1250, Način",
    "LANG, it_IT@euro, windows-1252, Naèin",
    "LANG, he_IL.UTF-8, windows-1255, מבטל",
    "LANG, ru_RU.KOI8-R, KOI8-R, ДА",
    "LANG, ru_RU.UTF-8, windows-1256, مرحبا بالعالم",
    "LANG, zh_CN.UTF-8, windows-1252, Größe und Übermaß"
  })
  void theLocaleBreaksATieAndNoMore(String variable, String locale, String charset, String text) {
    var variables = new HashMap<>(Map.of("LC_ALL", "C.UTF-8", "JTED_USER_LC_ALL", ""));
    variables.put(variable, locale);
    byte[] bytes = text.getBytes(Charset.forName(charset));
    var guess = new LegacyGuess(Sample.of(bytes, bytes.length), UserLocale.of(variables));
    assertThat(new String(bytes, guess.verdict(false).encoding().charset())).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"EUC-KR, 제목, true", "EUC-KR, 안녕하세요, false", "windows-1252, café, false"})
  void aCloseCallIsDoubted(String charset, String text, boolean isDoubted) {
    byte[] bytes = text.getBytes(Charset.forName(charset));
    var guess = new LegacyGuess(Sample.of(bytes, bytes.length), new UserLocale("en", "en_US", ""));
    assertThat(guess.verdict(false).doubt().isPresent()).isEqualTo(isDoubted);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "São Paulo",
        "crème",
        "è",
        "voilà",
        "Bjørn",
        "España",
        "forêt",
        "Noël",
        "5 €",
        "£5",
        "Ærø",
        "però",
        "Þór",
        "©",
        "m²",
        "5 m³",
        "¥5",
        "§ 2",
        "«a»",
        "®",
        "¼",
        "Água",
        "où"
      })
  void aWesternWordStaysWesternHoweverOftenItComes(String word) {
    String text = ("see " + word + " here\n").repeat(100);
    Contents read = TextFiles.decode(text.getBytes(Charset.forName("windows-1252")));
    assertThat(read.text().line(0)).isEqualTo("see " + word + " here");
  }

  @Test
  void bytesThatMakeSenseInNoEncodingAreShownAsBytes() {
    byte[] bytes = HexFormat.of().parseHex("61818d8f909dfffe81ff0a");
    assertThat(TextFiles.decode(bytes).text()).isEqualTo(Text.of(bytes));
  }

  @Test
  void utf16WithALoneSurrogateAndAnOddLengthIsStillReadable() throws IOException {
    byte[] bytes = HexFormat.of().parseHex("fffe610000d862000a0063");
    Contents read = TextFiles.decode(bytes);
    assertThat(read.text().line(0)).startsWith("a").endsWith("b");
    assertThat(RoundTripTest.encode(read.text(), read.format())).isEqualTo(bytes);
  }

  @Test
  void theCommonestLineEndPrevailsAndTheOthersStay() {
    Contents read = TextFiles.decode("a\r\nb\nc\r\n".getBytes(UTF_8));
    assertThat(read.format().lineEnd()).isEqualTo(LineEnd.CRLF);
    assertThat(read.text()).hasToString("a\r\nb\nc\r\n");
  }

  @Test
  void aFileOfCarriageReturnsHasLines() {
    Contents read = TextFiles.decode("a\rb\r".getBytes(UTF_8));
    assertThat(read.format().lineEnd()).isEqualTo(LineEnd.CR);
    assertThat(read.text()).hasToString("a\nb\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"10%\r50%\r100%\n", "\033[1m10%\r50%"})
  void aTerminalsCarriageReturnsAreNotLineEnds(String log) {
    assertThat(TextFiles.decode(log.getBytes(UTF_8)).text()).hasToString(log);
  }
}
