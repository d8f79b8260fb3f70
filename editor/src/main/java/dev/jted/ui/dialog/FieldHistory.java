package dev.jted.ui.dialog;

import dev.jted.ui.command.DialogAction;
import dev.jted.ui.core.InputHistory;
import dev.jted.ui.textarea.Field;
import java.util.List;
import java.util.stream.Stream;

/** Recalls a one-line field's earlier entries, as a shell's history does. */
public final class FieldHistory {
  private final Field field;
  private final InputHistory entered;

  /** What was typed, and then the entries that differ from it. */
  private List<String> choices = List.of();

  private int index;

  public FieldHistory(Field field, InputHistory entered) {
    this.field = field;
    this.entered = entered;
  }

  public Field field() {
    return field;
  }

  /** Makes what the field holds the latest entry. */
  public void keep() {
    entered.add(field.value());
    choices = List.of();
  }

  /** Recalls an earlier or a later entry, and returns whether the action was either. */
  public boolean perform(DialogAction action) {
    switch (action) {
      case EARLIER -> step(1);
      case LATER -> step(-1);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void step(int older) {
    if (choices.isEmpty() || !choices.get(index).equals(field.value())) {
      choices = Stream.concat(Stream.of(field.value()), entered.all().stream()).distinct().toList();
      index = 0;
    }
    if (index + older >= 0 && index + older < choices.size()) {
      index += older;
      field.set(choices.get(index));
    }
  }
}
