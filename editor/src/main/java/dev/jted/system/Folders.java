package dev.jted.system;

import dev.jted.failure.Refusal;
import dev.jted.file.disk.PathText;
import java.io.File;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where jted keeps what is not the user's text. Naming them creates nothing. */
public record Folders(Path settings, Path state, Path cache) {
  private static final String NAME = "jted";

  /** By the XDG variables where they are set, else by the system's custom. */
  public static Folders of(Map<String, String> env) {
    return of(env, File.separatorChar == '\\');
  }

  static Folders of(Map<String, String> env, boolean windows) {
    Path home = PathText.absolute(env.getOrDefault("HOME", "")).orElseGet(Folders::accountHome);
    Folders usual = windows ? onWindows(env, home) : onUnix(home);
    return new Folders(
        ours(env, "XDG_CONFIG_HOME", usual.settings),
        ours(env, "XDG_STATE_HOME", usual.state),
        ours(env, "XDG_CACHE_HOME", usual.cache));
  }

  private static Path accountHome() {
    String home = System.getProperty("user.home");
    try {
      return PathText.require(Path.of(""), home);
    } catch (FileSystemException e) {
      throw Refusal.cannot("use the home folder " + home, e);
    }
  }

  private static Folders onUnix(Path home) {
    return new Folders(
        home.resolve(".config", NAME),
        home.resolve(".local", "state", NAME),
        home.resolve(".cache", NAME));
  }

  private static Folders onWindows(Map<String, String> env, Path home) {
    Path roaming = folder(env, "APPDATA", home.resolve("AppData", "Roaming"));
    Path local = folder(env, "LOCALAPPDATA", home.resolve("AppData", "Local"));
    return new Folders(
        roaming.resolve(NAME), local.resolve(NAME, "state"), local.resolve(NAME, "cache"));
  }

  private static Path ours(Map<String, String> env, String variable, Path usual) {
    Optional<Path> base = PathText.absolute(env.getOrDefault(variable, ""));
    return base.isPresent() ? base.get().resolve(NAME) : usual;
  }

  /** A value that is no absolute path counts as none, as the XDG specification asks. */
  private static Path folder(Map<String, String> env, String variable, Path fallback) {
    return PathText.absolute(env.getOrDefault(variable, "")).orElse(fallback);
  }
}
