package dev.jted.ui.theme;

import dev.jted.highlight.Kind;
import dev.jted.terminal.screen.ColourDepth;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Text;
import dev.jted.workspace.settings.KeyValues;
import dev.jted.workspace.settings.KeyValues.Mistake;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;

/** A style for each kind of token and each face. What a style leaves unset shows through. */
public final class Theme {
  public static final List<String> SHIPPED = List.of("mocha", "latte", "plain");

  private static final Style UNDERLINED = new Style(Style.UNSET, Style.UNSET, Style.UNDERLINE);

  private final Map<Kind, Style> kinds = new EnumMap<>(Kind.class);
  private final Map<Face, Style> faces = new EnumMap<>(Face.class);

  /** Faces that no file has set, made from the text's colours so that they suit any theme. */
  private final Map<Face, Style> derived = new EnumMap<>(Face.class);

  private final List<Mistake> mistakes = new ArrayList<>();

  private final ColourDepth depth;

  private Theme(ColourDepth depth) {
    this.depth = depth;
  }

  /** One of {@link #SHIPPED}. */
  public static Theme shipped(String name) {
    try (InputStream in =
        Theme.class.getModule().getResourceAsStream("themes/" + name + ".theme")) {
      return new Theme(ColourDepth.TRUE)
          .with(Text.of(Objects.requireNonNull(in, name).readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** This theme with the entries of a theme file laid over it. */
  public Theme with(Text file) {
    return with(file, depth);
  }

  /**
   * This theme for a terminal's colour depth. With 256 colours a tint turns grey, and with sixteen
   * it is lost or looks like the selection.
   */
  public Theme fittedTo(ColourDepth colours) {
    return colours == depth ? this : with(Text.EMPTY, colours);
  }

  private Theme with(Text file, ColourDepth colours) {
    var next = new Theme(colours);
    next.kinds.putAll(kinds);
    next.faces.putAll(faces);
    next.mistakes.addAll(KeyValues.read(file, entry -> next.set(entry.key(), entry.value())));
    next.derive();
    return next;
  }

  /** What was wrong in the last file laid over. */
  public List<Mistake> mistakes() {
    return mistakes;
  }

  public Style of(Kind kind) {
    return kinds.getOrDefault(kind, Style.NONE);
  }

  public Style of(Face face) {
    Style set = faces.get(face);
    return set != null ? set : derived.getOrDefault(face, Style.NONE);
  }

  /** A face on a background, such as the panel's. */
  public Style of(Face face, Face ground) {
    return of(face).over(of(ground));
  }

  private void derive() {
    Style text = of(Face.TEXT);
    derived.put(
        Face.CONFLICT_MARKER,
        shaded(Face.WARNING, 22).over(new Style(text.foreground(), Style.UNSET, Style.BOLD)));
    derived.put(Face.PROBLEM_NOTE, UNDERLINED);
    derived.put(
        Face.PROBLEM_WARNING,
        new Style(of(Face.WARNING).foreground(), Style.UNSET, Style.UNDERLINE));
    derived.put(Face.PROBLEM_ERROR, UNDERLINED.over(of(Face.ERROR)));
    derived.put(Face.CONFLICT_OURS, shaded(Face.GIT_ADDED, 13));
    derived.put(Face.CONFLICT_BASE, shaded(Face.DIM, 10));
    derived.put(Face.CONFLICT_THEIRS, shaded(Face.FOLDER, 16));
    if (text.foreground() == Style.UNSET || text.background() == Style.UNSET) {
      derived.put(Face.INDENT_GUIDE, of(Face.WHITESPACE));
      derived.put(Face.CUT_OFF, of(Face.DIM));
      derived.put(Face.FOLD, of(Face.DIM));
      derived.put(Face.SAME_WORD, UNDERLINED);
      derived.put(Face.SCROLL_MARK, of(Face.BORDER));
      derived.put(Face.BACKDROP, new Style(Style.UNSET, Style.UNSET, Style.FAINT));
      return;
    }
    boolean hasTints = depth.compareTo(ColourDepth.SIXTEEN) > 0;
    derived.put(Face.FIND_SCOPE, hasTints ? new Style(Style.UNSET, tint(text, 10), 0) : Style.NONE);
    derived.put(Face.SAME_WORD, hasTints ? new Style(Style.UNSET, tint(text, 14), 0) : UNDERLINED);
    derived.put(Face.INDENT_GUIDE, new Style(tint(text, 18), Style.UNSET, 0));
    derived.put(Face.SCROLL_MARK, new Style(tint(text, 32), Style.UNSET, 0));
    derived.put(Face.BACKDROP, new Style(tint(text, 28), Style.UNSET, 0));
    derived.put(Face.CUT_OFF, new Style(tint(text, 60), Style.UNSET, 0));
    derived.put(Face.FOLD, new Style(tint(text, 65), Style.UNSET, Style.ITALIC));
  }

  /** The text's ground tinted with a face's colour, or where that cannot be, the face itself. */
  private Style shaded(Face face, int percent) {
    var mix = new Style(of(face).foreground(), of(Face.TEXT).background(), 0);
    boolean mixes =
        depth == ColourDepth.TRUE
            && mix.foreground() != Style.UNSET
            && mix.background() != Style.UNSET;
    return mixes ? new Style(Style.UNSET, tint(mix, percent), 0) : of(face);
  }

  /** A style's background, moved some hundredths of the way to its foreground. */
  private static int tint(Style style, int percent) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = style.background() >> shift & 0xFF;
      int to = style.foreground() >> shift & 0xFF;
      colour |= (from + (to - from) * percent / 100) << shift;
    }
    return colour;
  }

  private void set(String key, String value) {
    String name = key.toUpperCase(Locale.ROOT).replace('-', '_');
    if (!name.equals("VERSION")
        && !set(Kind.values(), kinds, name, value)
        && !set(Face.values(), faces, name, value)) {
      throw new IllegalArgumentException("there is nothing called " + key + " to style");
    }
  }

  private static <E extends Enum<E>> boolean set(
      E[] all, Map<E, Style> styles, String name, String value) {
    for (E each : all) {
      if (each.name().equals(name)) {
        styles.put(each, style(value));
        return true;
      }
    }
    return false;
  }

  private static Style style(String written) {
    int foreground = Style.UNSET;
    int background = Style.UNSET;
    int attributes = 0;
    for (var words = new StringTokenizer(written); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      switch (word) {
        case "on" -> background = colour(words.hasMoreTokens() ? words.nextToken() : "");
        case "bold" -> attributes |= Style.BOLD;
        case "faint" -> attributes |= Style.FAINT;
        case "italic" -> attributes |= Style.ITALIC;
        case "underline" -> attributes |= Style.UNDERLINE;
        case "reverse" -> attributes |= Style.REVERSE;
        case "strike" -> attributes |= Style.STRIKE;
        default -> foreground = colour(word);
      }
    }
    return new Style(foreground, background, attributes);
  }

  private static int colour(String word) {
    boolean isColour = word.length() == 7 && word.startsWith("#");
    for (int i = 1; isColour && i < word.length(); i++) {
      isColour = HexFormat.isHexDigit(word.charAt(i));
    }
    if (!isColour) {
      throw new IllegalArgumentException("expected a colour such as #cba6f7, not \"" + word + "\"");
    }
    return HexFormat.fromHexDigits(word, 1, word.length());
  }
}
