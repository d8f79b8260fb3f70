package dev.jted.app.doctor;

import dev.jted.file.disk.FilePaths;
import dev.jted.system.Environment;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The installation, its JVM and the start-up cache. */
record JavaChecks(Environment environment, Findings findings) {
  private static final String CACHE_OPTION = "-XX:AOTCache=";

  void run(String version) {
    Path jar = Path.of(property("java.class.path").split(File.pathSeparator, 2)[0]);
    Path home = jar.toAbsolutePath().resolve("../..").normalize();
    Path jdk = Path.of(property("java.home"));
    Runtime runtime = Runtime.getRuntime();
    findings.fact("jted", version + ", " + environment.display(home));
    findings.fact(
        "system",
        String.join(" ", property("os.name"), property("os.version"), property("os.arch"))
            + ", cores: "
            + runtime.availableProcessors());
    findings.fact(
        "Java",
        Runtime.version()
            + " by "
            + property("java.vendor")
            + ", "
            + (FilePaths.same(jdk, home.resolve("runtime"))
                ? "bundled"
                : environment.display(jdk)));
    findings.fact("Java", "heap of up to " + runtime.maxMemory() / 1_000_000 + " MB");
    if (environment.has("JTED_JAVA_OPTS")) {
      findings.fact("Java", "JTED_JAVA_OPTS=" + environment.value("JTED_JAVA_OPTS"));
    }
    findings.fact("cache", cache(jar, jdk));
    String names = property("sun.jnu.encoding");
    findings.fact("file names", names);
    if (!names.equals("UTF-8") && !environment.isWindows()) {
      findings.mend("Set LANG to a locale with UTF-8, or file names with accents may not open.");
    }
  }

  private String cache(Path jar, Path jdk) {
    Path folder = environment.folders().cache().resolve("aot");
    String where = environment.display(folder);
    if (environment.value("JTED_AOT").equals("off")) {
      findings.mend("Unset JTED_AOT: without its cache, jted starts slowly.");
      return "off";
    }
    List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
    if (options.stream().anyMatch(option -> option.startsWith(CACHE_OPTION))) {
      // A JVM that refuses its cache says nothing, and shares no classes at all.
      if (property("java.vm.info").contains("sharing")) {
        return "in use, " + where;
      }
      findings.mend(
          "The JVM refuses the start-up cache. Try without JTED_JAVA_OPTS, or delete " + where);
      return "refused, " + where;
    }
    if (!Probe.canWriteIn(folder)) {
      findings.mend("jted cannot write in " + where + ". Set XDG_CACHE_HOME to a folder of yours.");
      return "none";
    }
    Optional<Path> log = failureLog(folder, jar, jdk);
    if (log.isPresent()) {
      findings.mend("Run \"jted --prepare\". If it fails, see " + environment.display(log.get()));
      return "could not be made";
    }
    if (environment.isWindows()) {
      findings.mend("Run \"jted --prepare\" to make the start-up cache.");
      return "none";
    }
    return "being made in the background, " + where;
  }

  /** Each cache has links to the jar and the JDK that it is for. */
  private static Optional<Path> failureLog(Path folder, Path jar, Path jdk) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .filter(cache -> FilePaths.same(cache.resolve("jar"), jar))
        .filter(cache -> FilePaths.same(cache.resolve("jdk"), jdk))
        .map(cache -> cache.resolve("failed.log"))
        .filter(Files::exists)
        .findFirst();
  }

  private static String property(String name) {
    return System.getProperty(name, "");
  }
}
