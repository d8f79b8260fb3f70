package dev.jted.file.save;

import java.io.IOException;

/** A write was not made, because the file holds what its writer has not seen. */
public final class ChangedOnDiskException extends IOException {
  public ChangedOnDiskException() {
    super("another program changed it meanwhile");
  }
}
