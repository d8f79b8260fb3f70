package dev.jted.edit.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumberingTest {
  private static void assertTyped(String before, String keys, String after) {
    Typist.assertTyped("markdown", before, keys, after);
  }

  @Test
  void enterRenumbersTheRestOfTheList() {
    assertTyped("1. a‸\n2. b", "\n", "1. a\n2. ‸\n3. b");
    assertTyped("1) a‸b\n\n2) c\n1. d", "\n", "1) a\n2) ‸b\n\n3) c\n1. d");
    assertTyped("> 1. a‸\n>\n> 2. b\n\n> 3. c", "\n", "> 1. a\n> 2. ‸\n>\n> 3. b\n\n> 3. c");
    assertTyped("01. a‸\n02. [x] b", "\n", "01. a\n02. ‸\n03. [x] b");
  }

  @Test
  void otherListsKeepTheirNumbers() {
    assertTyped(
        "1. a‸\n2. b\n   1. c\n3. d\n\ne\n4. f",
        "\n",
        "1. a\n2. ‸\n3. b\n   1. c\n4. d\n\ne\n4. f");
    assertTyped("1. a\n   1. b‸\n2. c\n   2. d", "\n", "1. a\n   1. b\n   2. ‸\n2. c\n   2. d");
    assertTyped("1. a\n5. b‸", "\n", "1. a\n5. b\n6. ‸");
    assertTyped("```\n1. a‸\n1. b\n5. c\n```", "\n", "```\n1. a\n‸\n1. b\n5. c\n```");
  }

  @Test
  void aListWithOneNumberThroughoutKeepsIt() {
    assertTyped("1. a\n1. b‸", "\n", "1. a\n1. b\n1. ‸");
    assertTyped("0. a‸\n0. b", "\n", "0. a\n0. ‸\n0. b");
    assertTyped("1. a\n1. ‸b\n1. c", "⇥", "1. a\n   1. ‸b\n1. c");
  }

  @Test
  void aKeyThatAddsOrRemovesNoItemRenumbersNothing() {
    assertTyped("1. a\n5. b‸\n9. c", "⇥", "1. a\n5. b  ‸\n9. c");
    assertTyped("1. a\n‸5. b\n9. c", "\n", "1. a\n\n‸5. b\n9. c");
  }

  @Test
  void endingNestingAndUnnestingAnItemRenumberToo() {
    assertTyped("1. a‸\n2. b", "\n\n", "1. a\n‸\n2. b");
    assertTyped("1. a‸\n2. b", "\n⇥", "1. a\n   1. ‸\n2. b");
    assertTyped("1. a\n   1. b‸\n2. c", "\n⇤", "1. a\n   1. b\n2. ‸\n3. c");
    assertTyped("1. a\n2. ‸b\n   1. c\n3. d", "⇥", "1. a\n   1. ‸b\n   2. c\n2. d");
  }

  @Test
  void whatAnItemHoldsStaysUnderItsText() {
    assertTyped("8. a‸\n9. b\n   - c\n\n     d", "\n", "8. a\n9. ‸\n10. b\n    - c\n\n      d");
    assertTyped("8. a‸\n9. b\n   - c", "\n\n", "8. a\n‸\n9. b\n   - c");
    assertTyped("8. a‸\n9. b\n\t- c", "\n", "8. a\n9. ‸\n10. b\n\t- c");
  }

  @Property(seed = "1", tries = 200)
  void noKeyInAnyListTouchesItsWords(@ForAll long seed) {
    var random = new Random(seed);
    List<String> marks =
        List.of("9. ", "10. ", "1000) ", "   9. ", "    10. ", "> 9. ", "   ", "- ");
    var text = new StringBuilder("‸");
    for (int line = 0; line < 12; line++) {
      text.append(marks.get(random.nextInt(marks.size())));
      text.append(List.of("a\n", "‸a\n", "a‸\n").get(random.nextInt(3)));
    }
    var typist = new Typist("markdown", text.toString());
    random.ints(4, 0, 3).forEach(key -> typist.press("\n⇥⇤".substring(key, key + 1)));
    assertThat(typist.shown().replaceAll("[^a]", "")).hasSize(12);
  }

  @Test
  void severalCursorsShareOneCount() {
    assertTyped("1. a‸\n2. b‸\n3. c", "\n", "1. a\n2. ‸\n3. b\n4. ‸\n5. c");
    assertTyped("1. a‸\n1. b‸", "\n", "1. a\n1. ‸\n1. b\n1. ‸");
  }
}
