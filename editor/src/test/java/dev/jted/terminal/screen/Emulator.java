package dev.jted.terminal.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.terminal.Terminal;
import dev.jted.text.Cells;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A small terminal that plays what it is sent, and fails on any code that it does not know. */
final class Emulator extends OutputStream {
  private static final Pattern TOKEN =
      Pattern.compile("\\e\\[([?<>]?)([\\d;]*)(\\w)|\\e].*?\\a|(?!\\p{Cc})(\\X)");

  record Cell(String text, Style style) {}

  final List<String> writes = new ArrayList<>();
  final List<Cell[]> rows = new ArrayList<>();
  final Terminal terminal;
  ToIntFunction<String> widths = Cells::width;
  boolean cursorShown;
  int x;
  int y;

  private final int width;
  private Style pen = Style.NONE;
  private int top;
  private int bottom;

  Emulator(int width, int height) {
    this.width = width;
    bottom = height - 1;
    while (rows.size() < height) {
      rows.add(filledRow("#"));
    }
    terminal = Terminal.over(InputStream.nullInputStream(), this, width, height);
    writes.clear();
  }

  String row(int row) {
    return String.join("", Arrays.stream(rows.get(row)).map(Cell::text).toList());
  }

  @Override
  public void write(int octet) {
    throw new AssertionError("A write of a single byte");
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    String codes = new String(bytes, from, length, UTF_8);
    writes.add(codes);
    Matcher token = TOKEN.matcher(codes);
    for (int at = 0; at < codes.length(); at = token.end()) {
      if (!token.region(at, codes.length()).lookingAt()) {
        throw new AssertionError("A stray control code at " + at + " in " + codes);
      }
      if (token.group(4) != null) {
        print(token.group(4));
      } else if ("".equals(token.group(1))) {
        obey(token.group(3).charAt(0), numbers(token.group(2)));
      } else if ("25".equals(token.group(2))) {
        cursorShown = token.group(3).equals("h");
      }
    }
  }

  private void print(String grapheme) {
    int cells = widths.applyAsInt(grapheme);
    Cell[] row = rows.get(y);
    splitAt(x);
    splitAt(x + cells);
    for (int i = 0; i < cells; i++) {
      row[x++] = new Cell(i == 0 ? grapheme : "", pen);
    }
  }

  /** Writing over half of a wide character spoils the other half. */
  private void splitAt(int column) {
    Cell[] row = rows.get(y);
    if (column < width && row[column].text().isEmpty()) {
      row[column - 1] = new Cell("#", Style.NONE);
      row[column] = new Cell("#", Style.NONE);
    }
  }

  private void obey(char code, int[] numbers) {
    switch (code) {
      case 'H' -> {
        y = numbers[0] - 1;
        x = numbers[1] - 1;
      }
      case 'C' -> x += numbers[0];
      case 'K' -> {
        splitAt(x);
        Arrays.fill(rows.get(y), x, width, new Cell(" ", pen));
      }
      case 'r' -> {
        top = numbers.length == 0 ? 0 : numbers[0] - 1;
        bottom = numbers.length == 0 ? rows.size() - 1 : numbers[1] - 1;
        x = 0;
        y = 0;
      }
      case 'M', 'L' -> {
        List<Cell[]> region = rows.subList(Math.max(top, y), bottom + 1);
        for (int i = 0; i < numbers[0]; i++) {
          Collections.rotate(region, code == 'M' ? -1 : 1);
          region.set(code == 'M' ? region.size() - 1 : 0, filledRow("#"));
        }
      }
      case 'm' -> pen = styled(numbers);
      case 't' -> {}
      default -> throw new AssertionError("An unknown code " + code);
    }
  }

  private Style styled(int[] numbers) {
    if (numbers[0] == 0) {
      List<Integer> codes = List.of(1, 3, 4, 7, 9);
      int bits = Arrays.stream(numbers).skip(1).map(code -> 1 << codes.indexOf(code)).sum();
      return new Style(Style.UNSET, Style.UNSET, bits);
    }
    int colour =
        numbers.length == 1 ? Style.UNSET : numbers[2] << 16 | numbers[3] << 8 | numbers[4];
    return numbers[0] < 40
        ? new Style(colour, pen.background(), pen.attributes())
        : new Style(pen.foreground(), colour, pen.attributes());
  }

  private Cell[] filledRow(String text) {
    return Collections.nCopies(width, new Cell(text, Style.NONE)).toArray(Cell[]::new);
  }

  private static int[] numbers(String parameters) {
    return parameters.isEmpty()
        ? new int[0]
        : Arrays.stream(parameters.split(";")).mapToInt(Integer::parseInt).toArray();
  }
}
