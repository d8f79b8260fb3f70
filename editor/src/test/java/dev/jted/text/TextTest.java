package dev.jted.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TextTest {
  @Property(seed = "1")
  void anyBytesSurviveATripThroughAString(@ForAll byte[] bytes) {
    assertThat(Utf8.encode(Utf8.decode(bytes))).isEqualTo(bytes);
  }

  @Property(seed = "2", tries = 60)
  void anEditedRopeAnswersAsAPlainStringDoes(@ForAll long seed) {
    var random = new Random(seed);
    byte[] start = Samples.bytes(random, 20_000);
    var plain = new StringBuilder(new String(start, ISO_8859_1));
    Text text = Text.of(start);
    for (int round = 0; round < 10; round++) {
      ChangeSet changes = Samples.changes(random, text.length());
      text = changes.apply(text);
      for (Change change : changes.changes().reversed()) {
        plain.replace((int) change.from(), (int) change.to(), latin1(change.insert()));
      }
      assertThat(latin1(text)).isEqualTo(plain.toString());
      assertThat(text.utf16Length()).isEqualTo(text.toString().length());
      assertBalanced(text.root);

      int offset = (int) text.snap(random.nextLong(text.length() + 1));
      int line = (int) plain.substring(0, offset).chars().filter(c -> c == '\n').count();
      assertThat(text.lineOf(offset)).isEqualTo(line);
      assertThat(text.lineStart(line)).isEqualTo(plain.lastIndexOf("\n", offset - 1) + 1);
      assertThat(text.toUtf16(offset)).isEqualTo(text.string(0, offset).length());
      assertThat(text.fromUtf16(text.toUtf16(offset))).isEqualTo(offset);
    }
  }

  @Property(seed = "3", tries = 60)
  void theLineReaderGivesTheLinesOfTheText(@ForAll long seed) {
    Text text = Text.of(Samples.bytes(new Random(seed), 20_000));
    var joined = new StringBuilder();
    var lines = new ArrayList<LineReader.Line>();
    new LineReader(text, 0).forEachRemaining(lines::add);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(lines.get(i).content()).isEqualTo(text.line(i));
      assertThat(lines.get(i).start()).isEqualTo(text.lineStart(i));
      joined.append(lines.get(i).content()).append(lines.get(i).ending());
    }
    assertThat(joined.toString()).isEqualTo(text.toString());
  }

  @Test
  void aLoneCarriageReturnEndsNoLine() {
    Text text = Text.of("a\rb\r\nc\n");
    assertThat(text.lineCount()).isEqualTo(3);
    assertThat(text.line(0)).isEqualTo("a\rb");
  }

  @Test
  void typingInOnePlaceKeepsTheTreeShallow() {
    Text text = Text.of("x".repeat(40_000));
    for (int i = 0; i < 5_000; i++) {
      text = ChangeSet.of(Change.insert(20_000, "y")).apply(text);
    }
    assertThat(text.root.height()).isLessThanOrEqualTo(6);
  }

  private static String latin1(Text text) {
    return new String(text.bytes(0, text.length()), ISO_8859_1);
  }

  private static void assertBalanced(Node node) {
    if (node instanceof Node.Branch branch) {
      assertThat(branch.left().height() - branch.right().height()).isBetween(-1, 1);
      assertBalanced(branch.left());
      assertBalanced(branch.right());
    } else {
      assertThat(node.length()).isLessThanOrEqualTo(Leaf.MAX);
    }
  }

  @Test
  void aReaderHoldsALineOnlyIfTakingItReadsNothing() {
    var pieces =
        Stream.of("a\nb\nc", "c", "c\nd\n", "e")
            .map(piece -> new ByteArrayInputStream(Utf8.encode(piece)))
            .toList();
    var reader = new LineReader(new SequenceInputStream(Collections.enumeration(pieces)));
    var seen = new ArrayList<String>();
    reader.forEachRemaining(line -> seen.add(line.content() + " " + reader.holdsALine()));
    assertThat(seen).containsExactly("a true", "b false", "ccc true", "d false", "e false");
  }
}
