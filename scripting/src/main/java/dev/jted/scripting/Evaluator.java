package dev.jted.scripting;

/** Runs a started script on a record, on the thread that has its sandbox. */
interface Evaluator {
  /** Call it within {@link LineFunction.Started#attempt}. */
  Outcome evaluate(Segment record);
}
