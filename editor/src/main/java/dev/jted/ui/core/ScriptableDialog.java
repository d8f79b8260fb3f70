package dev.jted.ui.core;

/** A dialog that a script can answer, and that a macro can therefore record. */
public interface ScriptableDialog extends Component {
  /** The dialog's title or question, for messages. */
  String subject();

  /**
   * Answers as the user would, or throws a {@code Refusal} if that is no answer here.
   *
   * @param row which of the rows listed for the text to choose; empty for the first
   */
  void answer(String text, String row);
}
