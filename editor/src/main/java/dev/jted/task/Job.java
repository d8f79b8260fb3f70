package dev.jted.task;

/** Something that is yet to happen. Once cancelled by the owner, its result never arrives. */
@FunctionalInterface
public interface Job {
  Job NONE = () -> {};

  void cancel();
}
