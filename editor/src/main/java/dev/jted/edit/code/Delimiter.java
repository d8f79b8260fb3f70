package dev.jted.edit.code;

/**
 * Something that opens or closes a block: a bracket, a word or a tag.
 *
 * @param start where it starts in its line's code
 * @param family what a partner must have in common with it: the opening bracket, {@link #WORD}, or
 *     {@link #TAG} followed by the element's name if that is known
 */
public record Delimiter(int start, int end, boolean opens, String family) {
  static final String WORD = "word";
  static final String TAG = "<";

  public boolean isClosedBy(Delimiter closer) {
    return family.equals(closer.family) || (isTag() && closer.family.equals(TAG));
  }

  public boolean isTag() {
    return family.startsWith(TAG);
  }

  public boolean isBracket() {
    return !isTag() && !family.equals(WORD);
  }
}
