package dev.jted.scripting;

/** One script of a {@link Pipeline}. It reads lines, and hands on {@link Portion}s as it goes. */
interface Stage {
  /** Does the least work that it can, and returns whether there is more. */
  boolean advance() throws ScriptException, InterruptedException;
}
