package dev.jted.ui.editing;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jted.system.Environment;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each desktop's programs are asked, seen through shell scripts of their names. */
class SystemClipboardTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"DISPLAY", "WAYLAND_DISPLAY"})
  void aPictureIsRefusedByName(String display) throws IOException {
    offer("TARGETS image/png");
    assertThatThrownBy(clipboard(display, "mock")::paste)
        .hasMessage("The clipboard holds image/png, which is not text.");
  }

  @ParameterizedTest
  @CsvSource({
    "DISPLAY, TARGETS image/png text/html STRING UTF8_STRING, UTF8_STRING",
    "DISPLAY, image/png text/uri-list, text/uri-list",
    "WAYLAND_DISPLAY, image/png text/plain text/plain;charset=utf-8, text/plain;charset=utf-8",
    "WAYLAND_DISPLAY, '', text"
  })
  void theBestTypeOfTextIsAskedFor(String display, String offered, String asked)
      throws IOException {
    offer(offered);
    assertThat(clipboard(display, "mock").paste()).contains(Text.of(asked));
  }

  @Test
  void anOldProgramsLatin1IsConverted() throws IOException {
    program("xclip", "case $* in *TARGETS) echo STRING ;; *) printf 'caf\\351' ;; esac");
    assertThat(clipboard("DISPLAY", "mock").paste()).contains(Text.of("café"));
  }

  @Test
  void macOsProgramsRunInUtf8WhateverTheLocale() throws IOException {
    program("pbcopy", "printf $LC_ALL >locale");
    program("pbpaste", "printf $LC_ALL");
    SystemClipboard clipboard = clipboard("JTED_USER_LC_ALL", "C");
    assertThat(clipboard.copy(Text.of("é"))).isTrue();
    assertThat(folder.resolve("locale")).hasContent("en_US.UTF-8");
    assertThat(clipboard.paste()).contains(Text.of("en_US.UTF-8"));
  }

  @Test
  void windowsGetsAByteOrderMarkWhichIsNotPastedBack() throws IOException {
    program("clip.exe", "/bin/cat >copied");
    program("powershell.exe", "printf '\\357\\273\\277a'");
    SystemClipboard clipboard = clipboard("OS", "Windows_NT");
    assertThat(clipboard.copy(Text.of("ы🍕"))).isTrue();
    assertThat(folder.resolve("copied")).hasBinaryContent("\uFEFFы🍕".getBytes(UTF_16LE));
    assertThat(clipboard.paste()).contains(Text.of("a"));
  }

  /** Programs that list these types, and paste the name of the one that is asked for. */
  private void offer(String types) throws IOException {
    Files.writeString(folder.resolve("types"), types.replace(' ', '\n'));
    for (String name : new String[] {"xclip", "wl-copy", "wl-paste"}) {
      program(
          name,
          "for last; do :; done; case $last in TARGETS | --list-types) /bin/cat types ;; *) printf %s \"$last\" ;; esac");
    }
  }

  private void program(String name, String script) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private SystemClipboard clipboard(String variable, String value) {
    var variables = Map.of("PATH", folder.toString(), variable, value);
    return SystemClipboard.find(new Environment(folder, variables)).orElseThrow();
  }
}
