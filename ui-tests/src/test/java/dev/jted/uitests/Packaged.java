package dev.jted.uitests;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the build put the program, and the start-up cache that all tests share. */
final class Packaged {
  static final Path ROOT =
      Path.of(System.getProperty("jted.root", "..")).toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("jted.version");
  static final Path HOME = ROOT.resolve("editor/target/dist/jted");
  static final Path LAUNCHER = HOME.resolve("bin/jted");
  static final Path ARCHIVE = ROOT.resolve("editor/target/jted-" + VERSION + ".tar.gz");
  static final String JDK = System.getProperty("java.home");

  /** Starts a shell script that uses the launcher's guarded ways to send a signal. */
  static final String WITH_SIGNALS = ". '" + HOME.resolve("lib/common.sh") + "'; ";

  /** {@code JTED_AOT=off} saves making the cache, which is worth it for a run of a few tests. */
  static final boolean CACHED = !"off".equals(System.getenv("JTED_AOT"));

  private static final Path CACHE = ROOT.resolve("ui-tests/target/cache");
  private static boolean prepared;

  private Packaged() {}

  /** The launcher's folder of caches, with one for this build in it. */
  static synchronized Path sharedCaches() {
    Path caches = Io.get(() -> Files.createDirectories(CACHE.resolve("jted/aot")));
    if (CACHED && !prepared) {
      prepared = true;
      var prepare = new ProcessBuilder(LAUNCHER.toString(), "--prepare");
      prepare.environment().put("XDG_CACHE_HOME", CACHE.toString());
      prepare.environment().put("JTED_JAVA_HOME", JDK);
      Result.of(prepare, new byte[0]).succeeded();
    }
    return caches;
  }
}
