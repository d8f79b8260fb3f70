package dev.jted.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units, chains and formats from the command line. Contents are bytes, written as Latin-1. */
class ShellUnitsTest {
  @TempDir Path folder;

  /** In the table ¶ is LF, ¬ is CRLF and a backslash starts a Java escape. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          -t sort                         » c¬a¶b¬d          » a¶b¬c¬d
          -t sort                         » b¬a              » a¬b
          -t sort                         » b\\ra\\r         » a\\rb\\r
          -t sort                         » \\357\\273\\277b¶a¶          » \\357\\273\\277a¶b¶
          -t reverse                      » ÿþa\\0¶\\0b\\0   » ÿþb\\0¶\\0a\\0
          -t reverse                      » Ã©Ã¨Ã©¶a\\377¶   » a\\377¶Ã©Ã¨Ã©¶
          -e lines.slice(0,1)             » a¶b¶c            » a
          -e [0,...lines,9]               » a¬b              » 0¬a¬b¬9
          -e lines.length                 » §§               » 0¶
          -e text.toUpperCase()           » un café serré¬   » UN CAFÉ SERRÉ¬
          -e selection.trim()+index       » a¶b¶             » a¶b0¶
          -F: -e fields[1] -t sum         » a:1¬b:2¬         » 3¬
          -e [line,line] -e lineNumber    » a¬b¶             » 0¬1¬2¶3¶
          -e true --line-ends crlf        » a¶b¬c            » a¬b¬c
          -t sort --line-ends lf          » b\\ra\\r         » a¶b¶
          -e line.length --encoding latin1 » Ã©¶             » 2¶
          -e true --encoding latin1:utf-8 » é¶               » Ã©¶
          -t printable --encoding sjis:utf-8 » a\\377¶     » a¶
          -e line+1 --encoding utf-8:utf-8 » a\\377¶         » a\\3771¶
          -e true --encoding :utf-16be    » a¶               » þÿ\\0a\\0¶
          """)
  void printingRewritingAndThePatchAgreeAndUndoRestores(String flags, String input, String output)
      throws IOException, InterruptedException {
    Path file = write("a", bytes(input));
    assertThat(call(flags + " a")).isEqualTo(new Call(0, bytes(output), ""));

    assertThat(call(flags + " -i a").status()).isZero();
    assertThat(read(file)).isEqualTo(bytes(output));
    assertThat(call("--undo").status()).isZero();
    assertThat(read(file)).isEqualTo(bytes(input));

    write("patch", call(flags + " --diff a").out());
    assertThat(
            new ProcessBuilder("git", "apply", "patch")
                .directory(folder.toFile())
                .start()
                .waitFor())
        .isZero();
    assertThat(read(file)).isEqualTo(bytes(output));
  }

  @Test
  void aScriptSeesTheLanguageThatTheSettingsGiveAFile() throws IOException {
    write("a.tpl", "x\n");
    Path settings = Files.createDirectories(folder.resolve(".home/.config/jted"));
    Files.writeString(settings.resolve("settings"), "language.*.tpl = html\n");
    assertThat(call("-e context.language a.tpl").out()).isEqualTo("html\n");
  }

  @Test
  void aStopEndsWhatIsPrintedAndLeavesTheRestOfAFile() throws IOException {
    Path file = write("a", "a\nb\r\nc");
    assertThat(call("-e context.stop(),'x' a a").out()).isEqualTo("x\nx\n");
    call("-e context.stop(),'x' -i a");
    assertThat(read(file)).isEqualTo("x\nb\r\nc");
  }

  @Test
  void aGlobChoosesAmongAFoldersFilesAndAmongNamedOnes() throws IOException {
    for (String name : new String[] {"src/a.c", "src/a.h", "src/old/b.c", "c.c", "d.h"}) {
      write(name, "x\n");
    }
    assertThat(call("-e context.path --glob *.c --glob !old src c.c d.h").out())
        .isEqualTo("src/a.c\nc.c\n");
    assertThat(call("-e line --glob *.py src"))
        .isEqualTo(new Call(0, "", "--glob: no file matches\n"));
  }

  @Test
  void aFileOnWhichAWholeScriptFailsIsLeftAndTheOthersGoOn() throws IOException {
    Path bad = write("bad", "{\n");
    Path good = write("good", "{\n\"a\": 1}\n");
    Call call = call("-e JSON.parse(text) -i bad good");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).startsWith("bad: SyntaxError").endsWith("(in -e:1:1)\n");
    assertThat(read(bad)).isEqualTo("{\n");
    assertThat(read(good)).isEqualTo("{\"a\":1}\n");
  }

  @Test
  void aConversionThatChangesNoByteWritesNothing() throws IOException {
    write("a", "plain\n");
    call("-e true --encoding latin1:utf-8 --line-ends lf -i a");
    assertThat(call("--undo").status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "-e true --encoding :utf-8, ÿþa\\0¶\\0\\0Øb\\0",
    "-t sort --encoding utf-8:latin1, a¶é¶",
    "-e true --encoding cp1252:utf-8, a¶\\201¶"
  })
  void aByteThatIsNoCharacterIsNotConverted(String flags, String input) throws IOException {
    Path file = write("a", bytes(input));
    Call call = call(flags + " -i a");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).startsWith("a:2: ").contains("a byte that is not valid");
    assertThat(read(file)).isEqualTo(bytes(input));
  }

  @Test
  void theLibServesTransformsAndConsoleScripts() throws IOException {
    write(".home/.config/jted/lib.js", "const twice = s => s + s");
    write("a", "x\n");
    write("run.js", "console.log(twice(buffer.line(0)))");
    assertThat(Stream.of("-e twice(line) a", "--run run.js a").map(line -> call(line).out()))
        .containsExactly("xx\n", "xx\n");
  }

  private Call call(String line) {
    return Call.in(folder, line.split(" "));
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content, ISO_8859_1);
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1);
  }

  private static String bytes(String cell) {
    return cell.translateEscapes().replace("¶", "\n").replace("¬", "\r\n");
  }
}
