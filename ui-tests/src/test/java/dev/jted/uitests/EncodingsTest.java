package dev.jted.uitests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Files keep their encoding, their line ends and their oddities. */
class EncodingsTest {
  @RegisterExtension final Sandbox box = new Sandbox();

  private static final String FRENCH = "Le café où nous étions déjà fermé à Noël.";

  /** A file, the start of its first line as it should show, and a fact of the status line. */
  private record Sample(String text, Charset charset, String shown, String fact) {}

  @Test
  void typingOneCharacterChangesOnlyThat() {
    List<Sample> samples =
        List.of(
            new Sample("\uFEFF‸marked é\n", UTF_8, "marked é", "UTF-8 BOM"),
            new Sample("\uFEFF‸little 🍕\r\nend", UTF_16LE, "little 🍕", "UTF-16LE"),
            new Sample("‸big and unmarked\n", UTF_16BE, "big and unmarked", "UTF-16BE"),
            new Sample(
                "‸“" + FRENCH + "”\n", Charset.forName("windows-1252"), "“Le café", "Windows-1252"),
            new Sample("‸これは日本語で書かれた文章です。\n", Charset.forName("Shift_JIS"), "これは日本語", "JIS"),
            new Sample("‸raw\0\033\377\300\n\200", ISO_8859_1, "raw^@^[<FF><C0>", "UTF-8"),
            new Sample("‸mixed\r\nb\nc\rd\r\nno end", UTF_8, "mixed", "CRLF"),
            new Sample("‸classic\rmac\r", UTF_8, "classic", "CR"));
    String[] names =
        IntStream.range(0, samples.size()).mapToObj(i -> i + ".txt").toArray(String[]::new);
    for (int i = 0; i < names.length; i++) {
      box.write(names[i], samples.get(i).text.replace("‸", "").getBytes(samples.get(i).charset));
    }
    Terminal jted = box.edit(names);
    for (int i = 0; i < names.length; i++) {
      Sample sample = samples.get(i);
      jted.await("1 " + sample.shown, sample.fact).type("X").press("Ctrl+S", "Alt+Right");
      box.awaitFile(names[i], sample.text.replace("‸", "X").getBytes(sample.charset));
    }
  }

  @Test
  void aFileIsSavedWithOtherLineEndsAndAnotherEncoding() {
    Terminal jted = box.write("a.txt", "é\nb\r\nc\n").edit("a.txt");
    choose(jted, "Save with other line ends", "CRLF").press("End", "Enter", "Ctrl+S");
    box.awaitFile("a.txt", "é\r\n\r\nb\r\nc\r\n");
    choose(jted, "Save with another encoding", "UTF-16BE").await("UTF-16BE  CRLF");
    box.awaitFile("a.txt", "\uFEFFé\r\n\r\nb\r\nc\r\n".getBytes(UTF_16BE));
  }

  @Test
  void reopeningShowsTheSameBytesAnotherWayOrIsRefused() {
    Terminal jted = box.write("a.txt", FRENCH.getBytes(ISO_8859_1)).edit("a.txt").await("café");
    choose(jted, "Reopen with", "UTF-8").await("caf<E9>");
    choose(jted, "Reopen with", "Shift").await("not valid", "caf<E9>");
    choose(jted, "Reopen with", "Windows-1251").await("cafй", "Windows-1251");
    jted.press("Ctrl+Home").type("X").press("Ctrl+S");
    box.awaitFile("a.txt", ("X" + FRENCH).getBytes(ISO_8859_1));
  }

  @Test
  void aCharacterThatDoesNotFitStopsTheSaveAndUtf8IsOffered() {
    byte[] original = (FRENCH + "\nab").getBytes(ISO_8859_1);
    Terminal jted =
        box.write("a.txt", original)
            .edit("a.txt")
            .press("Ctrl+End")
            .type("🍕")
            .press("Ctrl+Home", "Ctrl+S");
    jted.await("cannot hold 🍕", "line 2, column 3", "save as UTF-8");
    assertThat(box.bytes("a.txt")).isEqualTo(original);
    jted.type("u").await("Saved", "UTF-8");
    box.awaitFile("a.txt", FRENCH + "\nab🍕");
  }

  @Test
  void convertingAByteThatIsNoCharacterAsksFirst() {
    String valid = "é".repeat(40_000) + "\nab";
    byte[] original = Arrays.copyOf(valid.getBytes(UTF_8), 80_004);
    original[80_003] = (byte) 0xFF;
    Terminal jted = box.write("a.txt", original).edit("a.txt");
    choose(jted, "Save with another encoding", "ISO-8859-15")
        .await("line 2, column 3 is not valid UTF-8", "unconverted");
    assertThat(box.bytes("a.txt")).isEqualTo(original);
    jted.type("s").await("Saved");
    box.awaitFile("a.txt", (valid + "ÿ").getBytes(ISO_8859_1));
  }

  @Test
  void theWayOutToUtf8AsksAboutSuchAByteToo() {
    byte[] original = (FRENCH + "\n\201").getBytes(ISO_8859_1);
    Terminal jted = box.write("a.txt", original).edit("a.txt");
    choose(jted, "Reopen with", "Windows-1252").await("café", "Windows-1252");
    jted.type("🍕").press("Ctrl+S").await("cannot hold 🍕").type("u");
    jted.await("line 2, column 1 is not valid Windows-1252");
    assertThat(box.bytes("a.txt")).isEqualTo(original);
  }

  @Test
  void undoingAReopeningBringsBackTheEncoding() {
    Terminal jted = box.write("a.txt", FRENCH.getBytes(ISO_8859_1)).edit("a.txt");
    choose(jted, "Reopen with", "Windows-1251")
        .await("cafй")
        .press("Ctrl+Z")
        .await("café", "Windows-1252");
    jted.press("Ctrl+Home").type("X").press("Ctrl+S");
    box.awaitFile("a.txt", ("X" + FRENCH).getBytes(ISO_8859_1));
  }

  private static Terminal choose(Terminal jted, String command, String choice) {
    return jted.press("Ctrl+E").type(command + "\n" + choice + "\n");
  }

  @Test
  void aDoubtfulGuessIsSaidUnlessTheLocaleSettlesIt() {
    box.write("a.txt", "제목\n".getBytes(Charset.forName("EUC-KR"))).write("none.js", "");
    box.edit("a.txt").await("a.txt: read as", "but it may be", "EUC-KR", "Reopen");
    Result run = box.run("-e", "line.length", "a.txt");
    assertThat(run.status()).isZero();
    assertThat(run.err()).startsWith("a.txt: read as ").contains("EUC-KR", "GB18030");
    assertThat(box.run("--run", "none.js", "a.txt").err()).isEqualTo(run.err());

    box.env("LC_ALL", "ko_KR.UTF-8");
    assertThat(box.run("-e", "String(line == '제목')", "a.txt"))
        .isEqualTo(new Result(0, "true\n", ""));
  }
}
