package dev.jted.scripting;

import static dev.jted.scripting.Records.linesOf;
import static dev.jted.scripting.Records.marked;
import static dev.jted.scripting.Records.script;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them. See {@link Records} for the marks. */
class TableFormsTest {
  private static final String CELLS = "Object.values(row).join('/')";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,price¶Ann,1.5¶Bo,2¶",
        "name;price¬Ann;1,50¬Bo;2,00",
        "name→price¶Ann→1.5¶Bo→2¶",
        "name|price¶Ann|1.5¶Bo|2¶",
        "sep=;¶name;price¶Ann;1,5¶Bo;2¶",
        "Prices¶¶name,price¶Ann,1.5¶Bo,2¶",
        "Prices¶name,price¶Ann,1.5¶Bo,2¶",
        "Prices, in euros¶¶name;price¶Ann;1,5¶Bo;2¶",
        "Prices,,¶,,¶name,price,note¶Ann,1.5,¶Bo,2,¶",
        "Exported,2024-01-31¶By,Cy¶¶name,price¶Ann,1.5¶Bo,2¶",
        "Exported,2024-01-31¶name,price,note¶Ann,1.5,¶Bo,2,¶",
        "# made by a, b¶name,price¶Ann,1.5¶Bo,2¶",
        "¶name,price¶¶Ann,1.5¶  ¶,¶Bo,2¶¶,¶",
        "name, price¶Ann, 1.5¶Bo, 2¶",
        "name ,price ¶ \"Ann\" ,1.5¶Bo, \"2\"¶",
        "name,price,¶Ann,1.5,¶Bo,2,¶",
        "name,\"a¶b\",price¬Ann,\"c;¶¶d\",1.5¬Bo,,2¬",
        "note→name→price¶\"open→Ann→1.5¶\"x\" y→Bo→2¶"
      })
  void aTableReadsAsTheCleanOneDoes(String input) throws ScriptException {
    assertThat(marked(script("row.name + row.price * 2").withPlainValues(), input))
        .isEqualTo("Ann3¶Bo4¶");
    assertThat(marked("row.name = row.name", input)).isEqualTo(input);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          Ann;1,50¶Bo;2,25¶ » --header-row 1 or --no-header
          T¶¶1,2¶3,4¶       » --header-row 3 or --no-header
          a,b;c¶d,e;f¶      » by commas or by semicolons. Say which with -F
          """)
  void aDoubtNamesTheFlagThatSettlesIt(String input, String advice) {
    assertThatThrownBy(() -> marked(CELLS, input)).hasMessageContaining(advice);
  }

  @Test
  void whatIsGivenIsNotDetected() throws ScriptException {
    assertThat(marked(script(CELLS).withoutHeader(), "a;1,5¶b;2,5¶")).isEqualTo("a/1,5¶b/2,5¶");
    assertThat(marked(script(CELLS).withHeaderOn(2), "a,b¶1,2¶3,4¶")).isEqualTo("3/4¶");
    assertThat(marked(script(CELLS).withSeparator(";"), "a,b;c¶d,e;f¶")).isEqualTo("d,e/f¶");
    assertThat(marked(script(CELLS).withSeparator("::"), "a::b¶c:d::e¶")).isEqualTo("c:d/e¶");
    assertThatThrownBy(() -> marked(script(CELLS).withHeaderOn(1), "¶a,b¶"))
        .hasMessageContaining("empty");
    assertThatThrownBy(() -> marked(script(CELLS).withHeaderOn(3), "a¶"))
        .hasMessageContaining("past the end");
  }

  @Test
  void withNoHeaderARecordKeepsItsWidth() throws ScriptException {
    assertThat(marked(script("row[0] += 1").withoutHeader(), "a,b,c¶d,e,f¶g¶"))
        .isEqualTo("a1,b,c¶d1,e,f¶g1¶");
  }

  @Test
  void aStraySeparatorInOneColumnIsText() throws ScriptException {
    assertThat(marked(CELLS, "name¶Ann¶Bo; Jr¶Lee, Cy¶Di¶")).isEqualTo("Ann¶Bo; Jr¶Lee, Cy¶Di¶");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '»',
      textBlock =
          """
          a.psv » a,b|c¶d,e|f » bars · header on line 1 · 2 columns
          a.txt » a,1¶b,2     » commas · no header · 2 columns
          a.csv » a¶b         » header on line 1 · 1 column
          """)
  void wherePeopleCanSeeItTheLikelierReadingIsTaken(String name, String input, String description)
      throws ScriptException {
    var lines = linesOf(input.replace("¶", "\n")).iterator();
    assertThat(Transform.of("row", "").describeTable(new Origin(name, ""), lines))
        .contains(description);
  }
}
