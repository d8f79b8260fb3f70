package dev.jted.scripting.json;

import static java.util.Objects.requireNonNull;

import dev.jted.scripting.data.BadRecord;
import dev.jted.scripting.data.Datum;
import dev.jted.scripting.json.Counterparts.Pairing;
import dev.jted.scripting.json.JsonNode.JsonEntry;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes an edited value in the place of the one that was read. Whatever still means the same is
 * copied from the text, with the blanks and comments around it; what is new is spaced like its
 * neighbours.
 */
public final class JsonEdit {
  private final StringBuilder out = new StringBuilder();

  /** Starts on a line with this indentation, which is no part of the result. */
  private JsonEdit(String indentation) {
    out.append(indentation);
  }

  /** The text that replaces the span of {@code old}. */
  public static String of(Datum value, JsonNode old) {
    String indentation = old.spansLines() ? old.indentation() : "";
    var edit = new JsonEdit(indentation);
    edit.write(value, old, JsonStyle.of(old));
    return edit.out.substring(indentation.length());
  }

  private void write(Datum value, @Nullable JsonNode old, JsonStyle style) {
    if (value instanceof Datum.Members || value instanceof Datum.Elements) {
      container(value, old, style);
    } else if (old != null && Counterparts.isSame(value, old)) {
      out.append(old.text(), old.start(), old.end());
    } else if (value instanceof Datum.Numeral number && !number.isFinite()) {
      throw new BadRecord("The script made " + number.spelling() + ", which JSON cannot hold");
    } else {
      CompactJson.scalar(value, style.asciiOnly(), out);
    }
  }

  private void container(Datum value, @Nullable JsonNode old, JsonStyle style) {
    JsonNode model = Counterparts.modelOf(value, old);
    List<Pairing> pairs = Counterparts.of(value, model == null ? List.of() : model.entries());
    if (model == null || (model.entries().isEmpty() && !pairs.isEmpty())) {
      create(value instanceof Datum.Members ? "{}" : "[]", pairs, model, style);
    } else if (model.entries().isEmpty()) {
      out.append(model.text(), model.start(), model.end());
    } else if (old != null && old.start() == model.start()) {
      refill(model, pairs, style.within(model));
    } else {
      move(model, pairs, style.within(model));
    }
  }

  /** Writes a container that comes from another place, at the indentation of this one. */
  private void move(JsonNode model, List<Pairing> pairs, JsonStyle style) {
    if (!model.spansLines()) {
      refill(model, pairs, style);
      return;
    }
    String oldIndentation = model.indentation();
    var moved = new JsonEdit(oldIndentation);
    moved.refill(model, pairs, style);
    String text = moved.out.substring(oldIndentation.length());
    out.append(text.replace("\n" + oldIndentation, "\n" + indentation()));
  }

  private void create(
      String brackets, List<Pairing> pairs, @Nullable JsonNode empty, JsonStyle style) {
    String outer =
        style.breaksLines()
            ? style.newline() + indentation()
            : brackets.equals("{}") ? style.padding() : "";
    String inner = style.breaksLines() ? outer + style.step() : style.afterComma();
    out.append(brackets.charAt(0));
    String comments =
        empty == null ? "" : empty.text().substring(empty.start() + 1, empty.end() - 1);
    out.append(style.breaksLines() || comments.isBlank() ? comments.stripTrailing() : comments);
    for (int i = 0; i < pairs.size(); i++) {
      out.append(i > 0 ? "," : "").append(i > 0 || style.breaksLines() ? inner : outer);
      key(pairs.get(i), style);
      write(requireNonNull(pairs.get(i).value()), null, style);
    }
    out.append(pairs.isEmpty() ? "" : outer).append(brackets.charAt(1));
  }

  private void refill(JsonNode model, List<Pairing> pairs, JsonStyle style) {
    var gaps = new JsonGaps(model);
    int count = model.entries().size();
    var deleted = new BitSet(count);
    deleted.set(0, count);
    pairs.stream().filter(pair -> pair.old() >= 0).forEach(pair -> deleted.clear(pair.old()));
    String usualGap =
        style.breaksLines()
            ? style.newline() + model.entries().getFirst().value().indentation()
            : style.afterComma();
    int start = out.append(model.text().charAt(model.start())).length();
    String rest = gaps.opening();
    for (int i = 0; i < pairs.size(); i++) {
      int old = pairs.get(i).old();
      String gap =
          old < 0 || (old == 0 && i > 0 && gaps.before(0).isBlank()) ? usualGap : gaps.before(old);
      gap = i == 0 && gap.isBlank() && gaps.before(0).isBlank() ? gaps.before(0) : gap;
      gap(rest + commentsOfDeleted(gaps, deleted, old), gap, style);
      if (old < 0) {
        key(pairs.get(i), style);
        Datum value = requireNonNull(pairs.get(i).value());
        write(value, null, styleOfNew(value, model, style));
      } else {
        entry(pairs.get(i), model.entries().get(old), style);
      }
      out.append(old < 0 ? "" : gaps.beforeComma(old));
      out.append(i < pairs.size() - 1 || gaps.endsInComma() ? "," : "");
      rest = old < 0 ? "" : gaps.after(old);
    }
    gap(rest + commentsOfDeleted(gaps, deleted, count), gaps.before(count), style);
    if (pairs.isEmpty() && out.substring(start).isBlank()) {
      out.setLength(start);
    }
    out.append(model.text().charAt(model.end() - 1));
  }

  private static JsonStyle styleOfNew(Datum value, JsonNode container, JsonStyle style) {
    if (value instanceof Datum.Members) {
      return style.besideIts(JsonNode.JsonType.OBJECT, container);
    }
    return value instanceof Datum.Elements
        ? style.besideIts(JsonNode.JsonType.ARRAY, container)
        : style;
  }

  /** Comments on lines of their own may be about more than the next entry, and so they stay. */
  private static String commentsOfDeleted(JsonGaps gaps, BitSet deleted, int before) {
    var comments = new StringBuilder();
    for (int i = before <= 0 ? 0 : deleted.previousClearBit(before - 1) + 1; i < before; i++) {
      comments.append(gaps.commentsAbove(i));
    }
    return comments.toString();
  }

  /** Writes comments and then a gap, such that no line comment takes in what follows. */
  private void gap(String comments, String gap, JsonStyle style) {
    boolean startsALine = gap.startsWith("\n") || gap.startsWith("\r\n");
    out.append(comments).append(comments.contains("//") && !startsALine ? style.newline() : "");
    out.append(gap);
  }

  private void entry(Pairing pair, JsonEntry old, JsonStyle style) {
    JsonNode node = old.value();
    out.append(node.text(), old.start(), pair.value() == null ? node.end() : node.start());
    if (pair.value() != null) {
      write(pair.value(), node, style);
    }
  }

  private void key(Pairing pair, JsonStyle style) {
    if (pair.key() != null) {
      JsonStrings.quote(pair.key(), style.asciiOnly(), out);
      out.append(style.colon());
    }
  }

  /** The blanks at the start of the line that is being written. */
  private String indentation() {
    int from = out.lastIndexOf("\n") + 1;
    int to = from;
    while (to < out.length() && (out.charAt(to) == ' ' || out.charAt(to) == '\t')) {
      to++;
    }
    return out.substring(from, to);
  }
}
