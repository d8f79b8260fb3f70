package dev.jted.uitests;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Lets tests and their lambdas do input and output without declaring it. */
final class Io {
  interface Call<T> {
    T get() throws IOException, InterruptedException;
  }

  interface Action {
    void run() throws IOException, InterruptedException;
  }

  private Io() {}

  static <T> T get(Call<T> call) {
    try {
      return call.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  static void run(Action action) {
    get(
        () -> {
          action.run();
          return action;
        });
  }
}
