package dev.jted.scripting;

import dev.jted.scripting.table.EditedRecord;
import java.util.List;

/** What a script made of a segment. */
sealed interface Outcome {
  Outcome UNSEEN = new Unseen();
  Outcome DROPPED = new Printed(List.of());

  /** The script did not run on it. */
  record Unseen() implements Outcome {}

  /** Lines in its place; none, if it is dropped. */
  record Printed(List<String> lines) implements Outcome {}

  /** JSON that stays, edited or not, without the last line end. */
  record KeptJson(String text) implements Outcome {}

  /** One or more records of a table in its place. */
  record KeptRecords(List<EditedRecord> records) implements Outcome {}
}
