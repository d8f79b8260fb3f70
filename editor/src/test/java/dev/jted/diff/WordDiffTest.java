package dev.jted.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jted.text.Change;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class WordDiffTest {
  @Test
  void aNewLayoutChangesOnlyBlanks() {
    Text before = Text.of("if(a){\nb( c );\n}\n");
    ChangeSet changes = WordDiff.changes(before, Text.of("if (a) {\n  b(c);\n}\n"));
    assertThat(changes.changes())
        .containsExactly(
            Change.insert(2, " "),
            Change.insert(5, " "),
            Change.insert(7, "  "),
            Change.delete(9, 10),
            Change.delete(11, 12));
  }

  @Test
  void oneEditAcrossTwoNamesLeavesWhatIsBetweenThem() {
    assertThat(WordDiff.changes(Text.of("int a; f(a);"), Text.of("int b; f(b);")).changes())
        .containsExactly(Change.replace(4, 5, "b"), Change.replace(9, 10, "b"));
  }

  @Property(seed = "13")
  void theChangesLeadToTheOtherText(@ForAll("texts") Text before, @ForAll("texts") Text after) {
    assertThat(WordDiff.changes(before, after).apply(before)).isEqualTo(after);
  }

  @Provide
  Arbitrary<Text> texts() {
    return Arbitraries.of(
            "a", "bc", " ", "\t", "\n", "\r\n", "\r", "(", "é", "😀", "\uDCC3", "\uDCA9")
        .list()
        .ofMaxSize(20)
        .map(pieces -> Text.of(String.join("", pieces)));
  }
}
