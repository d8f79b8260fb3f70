package dev.jted.terminal.screen;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.TextColor.ANSI;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourDepthTest {
  @ParameterizedTest
  @CsvSource({
    "TERM=xterm COLORTERM=truecolor, TRUE",
    "TERM=xterm-kitty, TRUE",
    "WT_SESSION=1, TRUE",
    "TERM=xterm-256color NO_COLOR=, INDEXED",
    "TERM=linux, SIXTEEN",
    "TERM=xterm XTERM_VERSION=XTerm(379), INDEXED",
    "TERM=screen XTERM_VERSION=XTerm(379), SIXTEEN",
    "TERM=screen STY=1.pts-0 COLORTERM=truecolor, INDEXED",
    "COLORTERM=24bit JTED_COLORS=16, SIXTEEN",
    "JTED_COLORS=true NO_COLOR=1, NONE"
  })
  void theEnvironmentTellsTheDepth(String variables, ColourDepth expected) {
    Map<String, String> environment =
        Arrays.stream(variables.split(" "))
            .map(variable -> variable.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    assertThat(ColourDepth.of(environment)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          # Catppuccin Mocha: text, mauve, red, peach, green, teal, blue, a comment, a selection
          0xCDD6F4, 0x1E1E2E, WHITE,          BLACK
          0xCBA6F7, 0x1E1E2E, MAGENTA_BRIGHT, BLACK
          0xF38BA8, 0x1E1E2E, RED_BRIGHT,     BLACK
          0xFAB387, 0x1E1E2E, YELLOW_BRIGHT,  BLACK
          0xA6E3A1, 0x1E1E2E, GREEN_BRIGHT,   BLACK
          0x94E2D5, 0x1E1E2E, CYAN_BRIGHT,    BLACK
          0x89B4FA, 0x313244, BLUE_BRIGHT,    BLACK
          0x6C7086, 0x313244, BLACK_BRIGHT,   BLACK
          0x6C7086, 0x45475A, WHITE,          BLACK_BRIGHT
          # Latte: text, mauve, green, a comment, a selection
          0x4C4F69, 0xEFF1F5, BLACK,          WHITE_BRIGHT
          0x8839EF, 0xEFF1F5, MAGENTA,        WHITE_BRIGHT
          0x40A02B, 0xE6E9EF, GREEN,          WHITE_BRIGHT
          0x9CA0B0, 0xEFF1F5, BLACK_BRIGHT,   WHITE_BRIGHT
          0x4C4F69, 0xCCD0DA, BLACK,          WHITE
          # What would be too faint: peach, yellow and sky on Latte, and blue in Mocha's selection
          0xFE640B, 0xE6E9EF, RED,            WHITE_BRIGHT
          0xDF8E1D, 0xCCD0DA, RED,            WHITE
          0x04A5E5, 0xEFF1F5, BLUE,           WHITE_BRIGHT
          0x89B4FA, 0x45475A, WHITE_BRIGHT,   BLACK_BRIGHT
          """)
  void sixteenColoursKeepHueAndContrast(int text, int behind, ANSI foreground, ANSI background) {
    var style = new Style(text, behind, 0);
    assertThat(ColourDepth.SIXTEEN.foreground(style)).isEqualTo(foreground);
    assertThat(ColourDepth.SIXTEEN.background(style)).isEqualTo(background);
  }

  @Test
  void boldTextIsReadableWhereItIsBrightenedToo() {
    assertThat(ColourDepth.SIXTEEN.foreground(new Style(0x40A02B, 0xEFF1F5, Style.BOLD)))
        .isEqualTo(ANSI.BLACK);
  }

  @Property(seed = "1", tries = 2000)
  void inSixteenColoursTextNeverVanishes(
      @ForAll @IntRange(max = 0xFFFFFF) int text, @ForAll @IntRange(max = 0xFFFFFF) int behind) {
    var style = new Style(text, behind, 0);
    assertThat(ColourDepth.SIXTEEN.foreground(style))
        .isNotEqualTo(ColourDepth.SIXTEEN.background(style));
  }

  @Test
  void everyColourOfThe256IsItsOwnNearest() {
    for (int index = 16; index < 256; index++) {
      var colour = new TextColor.Indexed(index);
      assertThat(new Rgb(colour.getRed(), colour.getGreen(), colour.getBlue()).index())
          .isEqualTo(index);
    }
  }

  @Test
  void in256ColoursTheCurrentLineAndTheSelectionStillShow() {
    assertThat(
            Arrays.stream(new int[] {0x1E1E2E, 0x313244, 0x45475A, 0xEFF1F5, 0xE6E9EF, 0xCCD0DA})
                .map(colour -> Rgb.of(colour).index()))
        .doesNotHaveDuplicates();
  }

  @Test
  void withoutColourOnlyAttributesRemain() {
    var table = new CellTable(ColourDepth.NONE);
    var cell = table.character(table.pen(new Style(0xCBA6F7, 0x1E1E2E, Style.REVERSE)) | 'a');
    assertThat(cell.getForegroundColor()).isEqualTo(ANSI.DEFAULT);
    assertThat(cell.getBackgroundColor()).isEqualTo(ANSI.DEFAULT);
    assertThat(cell.isReversed()).isTrue();
  }
}
