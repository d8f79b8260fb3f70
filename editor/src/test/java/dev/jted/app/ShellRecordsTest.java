package dev.jted.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tables, JSON and the flags around a script, from the command line. Contents are bytes, written as
 * Latin-1: ¶ is LF, ¬ is CRLF, and a backslash starts a Java escape. In a call, _ is a space.
 */
class ShellRecordsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeSamples() throws IOException {
    write("a.csv", "n,v¶x,1¶y,2¶");
    write("b.csv", "\\357\\273\\277Title¬¬v;n¬3;z,w");
    write("c.csv", "n,k¶x,=A1¶");
    write("j", "{\"a\":1}¶{\"b\":\"@x\",\"a\":{\"c\":1.50}}¶");
    write("x", "\\357\\273\\2771¶2");
    write("y", "3¶");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          -e row.b++                  » a,b¬"x¶y",1¬z,2       » a,b¬"x¶y",2¬z,3
          -e row.b>1                  » a,b¬"x¶y",1¬z,2¬      » a,b¬z,2¬
          -e delete_row.a             » a,b¬"x¶y",1¬z,2¬      » b¬1¬2¬
          -e row.b++                  » a,b\\rx,1\\r          » a,b\\rx,2\\r
          -e row.b++                  » \\357\\273\\277b,a¶1,\\377¶ » \\357\\273\\277b,a¶2,\\377¶
          -e row.b++                  » ÿþb\\0¶\\0001\\0      » ÿþb\\0¶\\0002\\0
          -e rows.reverse()           » a¶x¶¶y¶z              » a¶z¶¶y¶x
          -e row.b>1 -e row.a+=0      » a,b¬x,1¬y,2¬          » a,b¬y0,2¬
          -e line!='#' -e row.a+=0    » a,b¶#¶y,2¶            » a,b¶y0,2¶
          -e row.a+=0 -t reverse      » a¶y¶                  » y0¶a¶
          -e row[0]+=0 --no-header    » a¶y¶                  » a0¶y0¶
          -e row.c++ --header-row 2   » a,b¶c,d¶1,2¶          » a,b¶c,d¶2,2¶
          -e json.b=[json.a]          » {¬__"a":_1.0¬}        » {¬__"a":_1.0,¬__"b":_[¬____1¬__]¬}
          -e delete_json.a            » {"a":1}¶¶{"b":2}¶¶    » {}¶¶{"b":2}¶¶
          """)
  void printingRewritingAndThePatchAgree(String flags, String input, String output)
      throws IOException, InterruptedException {
    Path file = write("f", input);
    assertThat(call(flags + " f")).isEqualTo(new Call(0, bytes(output), ""));

    assertThat(call(flags + " -i f").status()).isZero();
    assertThat(read(file)).isEqualTo(bytes(output));

    write("f", input);
    Files.writeString(folder.resolve("patch"), call(flags + " --diff f").out(), ISO_8859_1);
    assertThat(shell("git apply patch").waitFor()).isZero();
    assertThat(read(file)).isEqualTo(bytes(output));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          --begin let_s=0 -e s+=+row.v --end s a.csv b.csv            » 3¶3¶
          --begin let_s=0 -e s+=+row.v --end s --together a.csv b.csv » 6¶
          -e let_s=0;s+=+line --end {s} x                             » {"s":3}¶
          --begin m=new_Map -e m.set(line,1) --end m y                » {"3":1}¶
          --begin let_n=0 -e if(line>1)n++ --end return_n>0 x         » true¶
          --begin const_rows=[] -e rows.push(row.n) --end rows a.csv  » x¶y¶
          --begin const_index=7 -e index y                            » 7¶
          -e n=lines.length --end n*2 x                               » 4¶
          -t sum x y                                                  » 3¶3¶
          -t sum --together x y                                       » 6¶
          -t count x                                                  » ______1_1¶______1_2
          -e context.path+lineNumber --together y x                   » y0¶x1¶x2
          -e row --together a.csv b.csv                               » n,v¶x,1¶y,2¶"z,w",3
          -e line -e row.n --together a.csv a.csv                     » x¶y¶x¶y¶
          -e rows --together a.csv c.csv                              » n,v,k¶x,1,¶y,2,¶x,,=A1¶
          -e row.n b.csv                                              » z,w¶
          -e args.a+args.b+args.c --arg a=`${1}`= --arg b=@@y y       » `${1}`=@yundefined¶
          -e args.a+line --arg a=@x y                                 » 1¶23¶
          -e const_args=1;args --arg a=b y                            » 1¶
          -e row --to tsv b.csv                                       » v\\tn¶3\\tz,w¶
          -e row.v>1 --to csv a.csv                                   » n,v¶y,2¶
          -e json --to csv j                                          » a,b¶1,¶"{""c"":1.50}",'@x¶
          -e json --to csv --allow-formulas j                         » a,b¶1,¶"{""c"":1.50}",@x¶
          -e [row.k,row.k+1,-1,'-2,5','+x'] --to csv c.csv            » =A1,'=A11,-1,"-2,5",'+x¶
          -e rows.map(r=>r.n) --to csv a.csv                          » x¶y¶
          -e ({['='+line]:line}) --to csv y                           » '=3¶3¶
          --begin let_s=0 -e s++ --end [{s}] --to csv x               » s¶2¶
          """)
  void aCallPrints(String arguments, String output) {
    assertThat(call(arguments)).isEqualTo(new Call(0, bytes(output), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      quoteCharacter = '§',
      textBlock =
          """
          -e row.v --together a.csv c.csv     » 1 » c.csv:2: ReferenceError: There is no column "v"
          -e row --together a.csv c.csv       » 1 » c.csv:2: This record has the column k
          -e line --together none y           » 1 » none: no such file
          --begin let_x= -e line y            » 1 » --begin:1:
          --begin nope() -e line y            » 1 » --begin:1:1: ReferenceError: nope
          -e line --end nope y                » 1 » --end: ReferenceError: nope
          -e let_s=+line;s++ --end s y        » 1 » declare it in --begin
          -e args.a --arg a=@none y           » 1 » none: no such file
          -e line --arg a y                   » 2 » --arg needs NAME=VALUE
          -e line --to xml y                  » 2 » --to needs csv or tsv
          -e line --end 1 -i y                » 2 » cannot be used with -i
          -e line --together --diff y         » 2 » cannot be used with -i
          -e row --header-row 0 y             » 2 » a number above 0
          --no-header y                       » 2 » --no-header needs -e
          -e let_s=0;s+=+line;context.last&&s y » 0 » declare it in --begin
          """)
  void aMistakeIsNamed(String arguments, int status, String message) {
    Call call = call(arguments);
    assertThat(call.err()).contains(message);
    assertThat(call.status()).isEqualTo(status);
  }

  @Test
  void aFileWithABadRecordIsLeftWholeAndTheOthersGoOn() throws IOException {
    Path bad = write("bad.csv", "n,v¶x,1¶y,\"2¶");
    assertThat(call("-e row.v++ -i bad.csv a.csv"))
        .isEqualTo(new Call(1, "", "bad.csv:3: The record opens a quote that is never closed\n"));
    assertThat(read(bad)).isEqualTo(bytes("n,v¶x,1¶y,\"2¶"));
    assertThat(read(folder.resolve("a.csv"))).isEqualTo(bytes("n,v¶x,2¶y,3¶"));
  }

  @Test
  void aKeyThatComesTooLateForTheHeaderIsAnError() throws IOException {
    write("f", "{\"a\":1}¶".repeat(1000) + "{\"b\":1}¶");
    assertThat(call("-e json --to csv f").err())
        .startsWith("f:1001: The key b is not in the header");
  }

  @Test
  void aFifoIsReadButNotRewritten() throws IOException, InterruptedException {
    assertThat(shell("mkfifo pipe").waitFor()).isZero();
    assertThat(call("-e line -i pipe").err()).contains("it is a FIFO");
    Process writer = shell("cat a.csv >pipe");
    assertThat(call("-e row.n pipe")).isEqualTo(new Call(0, "x\ny\n", ""));
    assertThat(writer.waitFor()).isZero();
  }

  private Call call(String line) {
    return Call.in(folder, line.replace(' ', '\0').replace('_', ' ').split("\0", -1));
  }

  private Process shell(String command) throws IOException {
    return new ProcessBuilder("sh", "-c", command).directory(folder.toFile()).start();
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), bytes(content), ISO_8859_1);
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1);
  }

  private static String bytes(String cell) {
    return cell.translateEscapes().replace("¶", "\n").replace("¬", "\r\n").replace('_', ' ');
  }
}
