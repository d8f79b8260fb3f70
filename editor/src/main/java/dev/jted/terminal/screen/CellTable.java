package dev.jted.terminal.screen;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the styles and graphemes in use, so that a cell is one {@code long}: its pen in the high
 * half and its glyph in the low half. An ASCII character is its own glyph. Lanterna's characters
 * are slow to make, so each cell's is made once, and two of them are equal only if identical.
 */
final class CellTable {
  /** The glyph in the second cell of a wide character. */
  static final int TAIL = 0;

  private static final int ASCII = 128;
  private static final int CROWDED = 20_000;

  /** Lanterna knows no faint text, so an attribute that we never use stands for it. */
  private static final SGR FAINT = SGR.BORDERED;

  /** In the order of the attribute bits of {@link Style}. */
  private static final List<SGR> ATTRIBUTES =
      List.of(SGR.BOLD, SGR.ITALIC, SGR.UNDERLINE, SGR.REVERSE, SGR.CROSSED_OUT, FAINT);

  private final ColourDepth colours;
  private final Map<Style, Pen> pensByStyle = new HashMap<>();
  private final List<Pen> pens = new ArrayList<>();
  private final Map<String, Integer> glyphs = new HashMap<>();
  private final List<String> graphemes = new ArrayList<>();
  private int characterSlots;

  CellTable(ColourDepth colours) {
    this.colours = colours;
  }

  static boolean isFaint(TextCharacter character) {
    return character.isBordered();
  }

  static boolean isTail(long cell) {
    return (int) cell == TAIL;
  }

  static boolean isBlank(long cell) {
    return (int) cell == ' ';
  }

  static long withPen(long cell, long pen) {
    return pen | Integer.toUnsignedLong((int) cell);
  }

  static long withGlyph(long cell, int glyph) {
    return (cell >>> Integer.SIZE << Integer.SIZE) | glyph;
  }

  /** The high half of every cell in a style. */
  long pen(Style style) {
    Pen pen = pensByStyle.get(style);
    if (pen == null) {
      pen = new Pen(pens.size(), style);
      pens.add(pen);
      pensByStyle.put(style, pen);
    }
    return (long) pen.number << Integer.SIZE;
  }

  Style style(long cell) {
    return pens.get((int) (cell >>> Integer.SIZE)).style;
  }

  int glyph(String grapheme) {
    if (grapheme.length() == 1 && grapheme.charAt(0) < ASCII) {
      return grapheme.charAt(0);
    }
    Integer glyph = glyphs.get(grapheme);
    if (glyph == null) {
      glyph = ASCII + graphemes.size();
      graphemes.add(grapheme);
      glyphs.put(grapheme, glyph);
    }
    return glyph;
  }

  String grapheme(long cell) {
    int glyph = (int) cell;
    return glyph >= ASCII ? graphemes.get(glyph - ASCII) : glyph == TAIL ? "" : "" + (char) glyph;
  }

  TextCharacter character(long cell) {
    return pens.get((int) (cell >>> Integer.SIZE)).character((int) cell);
  }

  /** Whether so much has passed through that the table should be dropped for a new one. */
  boolean isCrowded() {
    return graphemes.size() > CROWDED || characterSlots > CROWDED * 50;
  }

  private final class Pen {
    final int number;
    final Style style;
    private final TextColor foreground;
    private final TextColor background;
    private final EnumSet<SGR> attributes = EnumSet.noneOf(SGR.class);
    private @Nullable TextCharacter[] characters = new TextCharacter[0];

    Pen(int number, Style style) {
      this.number = number;
      this.style = style;
      foreground = colours.foreground(style);
      background = colours.background(style);
      for (int bit = 0; bit < ATTRIBUTES.size(); bit++) {
        if ((style.attributes() >> bit & 1) != 0) {
          attributes.add(ATTRIBUTES.get(bit));
        }
      }
    }

    TextCharacter character(int glyph) {
      if (glyph >= characters.length) {
        int slots = Math.max(ASCII, 2 * glyph);
        characterSlots += slots - characters.length;
        characters = Arrays.copyOf(characters, slots);
      }
      TextCharacter character = characters[glyph];
      if (character == null) {
        String string = glyph == TAIL ? " " : grapheme(glyph);
        character = TextCharacter.fromString(string, foreground, background, attributes)[0];
        characters[glyph] = character;
      }
      return character;
    }
  }
}
