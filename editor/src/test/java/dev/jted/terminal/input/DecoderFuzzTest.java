package dev.jted.terminal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class DecoderFuzzTest {
  /** Random bytes among the pieces that sequences are made of, which chance would seldom join. */
  @Provide
  Arbitrary<byte[]> noise() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "␛ ␛ ␛[ ␛[ ␛[ ␛O ␛] ␛P ␛\\ ␛[< ␛[M ␛[27; ␛[200~ ␛[201~ 11;rgb: / ; ; : u u ~ $ M m A é 🍕"
                .replace('␛', '\033')
                .split(" "));
    Arbitrary<String> numbers = Arbitraries.integers().between(0, 1_200_000).map(String::valueOf);
    Arbitrary<String> bytes = Arbitraries.bytes().map(octet -> Utf8.decode(new byte[] {octet}));
    return Arbitraries.oneOf(pieces, pieces, numbers, bytes)
        .list()
        .ofMaxSize(60)
        .map(list -> Utf8.encode(String.join("", list)));
  }

  @Property(seed = "1", tries = 3000)
  void whereTheReadsFallMakesNoDifference(
      @ForAll("noise") byte[] bytes, @ForAll @IntRange(min = 1, max = 7) int readSize) {
    assertThat(decode(bytes, readSize)).isEqualTo(decode(bytes, bytes.length));
  }

  @Property(seed = "2", tries = 3000)
  void everyKeyCanBeBoundAndNoneTypesAControlCode(@ForAll("noise") byte[] bytes) {
    for (Input input : decode(bytes, 1)) {
      if (input instanceof Key key) {
        assertThat(Key.parse(key.toString())).isEqualTo(key);
        assertThat(key.name()).doesNotContainPattern("[\\p{Cc}\\p{Cs}]");
      }
    }
  }

  @Property(seed = "3", tries = 1000)
  void afterASilenceKeysWorkAgain(@ForAll("noise") byte[] bytes) {
    Keyboard typing = new Keyboard().send(bytes, 1).pause();
    typing.inputs.clear();
    assertThat(typing.send("x␛[A").inputs).isEqualTo(Keyboard.keys("x", "Up"));
  }

  @Property(seed = "4", tries = 1000)
  void anyBytesButTheEndMarkCanBePasted(
      @ForAll("noise") byte[] bytes, @ForAll @IntRange(min = 1, max = 7) int readSize) {
    byte[] content = Utf8.encode(Utf8.decode(bytes).replace("201~", "202~"));
    var typing = new Keyboard().send("␛[200~").send(content, readSize).send("␛[201~");
    assertThat(typing.inputs).containsExactly(new Paste(Text.of(content)));
  }

  private static List<Input> decode(byte[] bytes, int readSize) {
    return new Keyboard().send(bytes, readSize).pause().inputs;
  }
}
