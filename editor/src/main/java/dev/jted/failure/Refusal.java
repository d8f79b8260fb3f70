package dev.jted.failure;

/** Something the user asked for cannot be done. The message is for them, and it is not a bug. */
public final class Refusal extends RuntimeException {
  public Refusal(String message) {
    super(message);
  }

  /** Reads "Cannot {@code action}: cause." */
  public static Refusal cannot(String action, Throwable failure) {
    var refusal = new Refusal("Cannot " + action + ": " + Failures.cause(failure) + ".");
    refusal.initCause(failure);
    return refusal;
  }
}
