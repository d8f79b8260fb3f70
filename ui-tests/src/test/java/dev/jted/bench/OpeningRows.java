package dev.jted.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** From the command to the first frame with text. */
final class OpeningRows {
  static final String LOADING = "LOADING";

  /** A start is short and noisy, so each run makes several. */
  private static final int STARTS = 5;

  private static final String SMALL = "jted on the small file";

  /** A delay that people do not notice. */
  private static final Target INSTANT = new Target.AtMost(100);

  private OpeningRows() {}

  static void small(Trial trial) throws IOException {
    firstFrames(trial, "small file", trial.workloads().smallFile());
  }

  static void firstFrames(Trial trial, String what, Path file) throws IOException {
    Optional<Contestant> baseline = Contestant.baseline().filter(_ -> trial.hasPeers());
    Figure frame =
        trial.time(
            "first frame, " + what,
            baseline
                .<Target>map(other -> new Target.Times(1, other.name()))
                .orElse(new Target.None()));
    List<Contestant> editors = Stream.concat(trial.editors().stream(), baseline.stream()).toList();
    if (baseline.isPresent()) {
      Batch.output(trial.in(trial.workloads().folder(), baseline.get().command(), "--prepare"));
    }
    for (Contestant editor : editors) {
      firstFrame(trial, editor, file);
    }
    for (int run = 0; run < STARTS * trial.runs(); run++) {
      for (Contestant editor : editors) {
        frame.add(editor.name(), firstFrame(trial, editor, file));
      }
      frame.add(Trial.EMPTY_JVM, trial.emptyJvmMillis());
    }
  }

  static void huge(Trial trial) throws IOException {
    if (trial.workloads().scale() == Scale.TEN) {
      return;
    }
    Path file = Trial.warm(trial.workloads().hugeFile());
    Landmarks landmarks = Landmarks.of(file);
    Figure frame = trial.time("first frame, huge file", new Target.Times(1.5, SMALL));
    Figure key = trial.time("huge file: echo of a key sent at the first frame", new Target.None());
    Figure early = trial.fact("huge file: that key shows while it loads");
    Figure loaded = trial.time("huge file: loaded", new Target.None());
    Figure end = trial.time("huge file: text after Ctrl+End", INSTANT);
    Figure peak = trial.memory("huge file: peak memory", new Target.AtMost(1400));
    for (int run = 0; run < trial.runs(); run++) {
      frame.add(SMALL, firstFrame(trial, Contestant.JTED, trial.workloads().smallFile()));
      for (Contestant editor : trial.editorsOnce(run)) {
        try (Sitting sitting = trial.edit(editor, file)) {
          frame.add(editor.name(), sitting.await(landmarks.top()));
          if (editor.equals(Contestant.JTED)) {
            key.add(sitting.press("q").await("q" + landmarks.firstLine()));
            early.add(sitting.screen().contains(LOADING));
            awaitLoaded(sitting);
            loaded.add(sitting.sinceStart());
            end.add(sitting.press(Contestant.CTRL_END).await(landmarks.end()));
          }
          peak.add(editor.name(), sitting.peakMegabytes());
        }
      }
    }
  }

  static void awaitLoaded(Sitting sitting) {
    sitting.await("the file as loaded", screen -> !screen.contains(LOADING));
  }

  private static double firstFrame(Trial trial, Contestant editor, Path file) throws IOException {
    String text = Landmarks.of(file).top();
    try (Sitting sitting = trial.edit(editor, file)) {
      return sitting.await(text);
    }
  }
}
