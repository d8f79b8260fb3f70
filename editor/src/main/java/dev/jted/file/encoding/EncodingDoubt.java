package dev.jted.file.encoding;

/**
 * Bytes were read in one encoding, though another would give other text that is about as likely.
 */
public record EncodingDoubt(Encoding chosen, Encoding rival) {
  /** To follow a file's name and a colon. */
  public String words() {
    return "read as " + chosen.label() + ", but it may be " + rival.label();
  }
}
