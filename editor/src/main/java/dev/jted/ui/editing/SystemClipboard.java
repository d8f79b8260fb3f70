package dev.jted.ui.editing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.jted.failure.Refusal;
import dev.jted.system.Environment;
import dev.jted.system.Subprocess;
import dev.jted.text.Text;
import dev.jted.text.Utf8;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The desktop's clipboard, reached through the programs that are installed for it. */
record SystemClipboard(Environment environment, Programs programs) {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** The one type of X that is not UTF-8. */
  private static final String LATIN_1 = "STRING";

  /** The best first. */
  private static final List<String> TEXT_TYPES =
      List.of("UTF8_STRING", "text/plain;charset=utf-8", "text/plain", LATIN_1, "TEXT");

  /** The clipboard tools, in the order tried. If one can list types, its paste takes a type. */
  enum Programs {
    WAYLAND(
        "WAYLAND_DISPLAY",
        "wl-copy --type text/plain;charset=utf-8",
        "wl-paste --list-types",
        "wl-paste --no-newline --type"),
    XCLIP(
        "DISPLAY",
        "xclip -selection clipboard",
        "xclip -selection clipboard -o -t TARGETS",
        "xclip -selection clipboard -o -t"),
    XSEL("DISPLAY", "xsel --clipboard --input", "", "xsel --clipboard --output"),
    MAC("", "pbcopy", "", "pbpaste"),
    WINDOWS(
        "",
        "clip",
        "",
        "powershell -NoProfile -Command [Console]::OutputEncoding=[Text.Encoding]::UTF8; [Console]::Write((Get-Clipboard -Raw))");

    private final String display;
    private final String copy;
    private final String listTypes;
    private final String paste;

    Programs(String display, String copy, String listTypes, String paste) {
      this.display = display;
      this.copy = copy;
      this.listTypes = listTypes;
      this.paste = paste;
    }

    private boolean haveDesktop(Environment environment) {
      return display.isEmpty()
          ? !environment.has("SSH_CONNECTION") && environment.isWindows() == (this == WINDOWS)
          : environment.has(display);
    }
  }

  /** The first programs that are installed and have a desktop to talk to. */
  static Optional<SystemClipboard> find(Environment environment) {
    return Stream.of(Programs.values())
        .filter(programs -> programs.haveDesktop(environment))
        .map(programs -> new SystemClipboard(environment, programs))
        .filter(clipboard -> clipboard.command(clipboard.programs.copy).isPresent())
        .findFirst();
  }

  String copier() {
    return programs.copy.split(" ", 2)[0];
  }

  /** Copies a text, and returns whether that worked. */
  boolean copy(Text text) {
    // Without the mark, clip guesses the encoding.
    Text input =
        programs == Programs.WINDOWS ? Text.of((BYTE_ORDER_MARK + text).getBytes(UTF_16LE)) : text;
    Optional<List<String>> command = command(programs.copy);
    try {
      return command.isPresent() && Subprocess.feed(environment, command.get(), input) == 0;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * The clipboard's text; empty if there is none, or it cannot be read.
   *
   * @throws Refusal if it holds something other than text
   */
  Optional<Text> paste() {
    if (programs == Programs.WINDOWS) {
      return output(programs.paste)
          .map(text -> Text.of(text.toString().replaceFirst("^" + BYTE_ORDER_MARK + "+", "")));
    }
    if (programs.listTypes.isEmpty()) {
      return output(programs.paste);
    }
    String type = textType();
    return output(programs.paste + " " + type)
        .map(text -> type.equals(LATIN_1) ? fromLatin1(text) : text);
  }

  /** The best text type on offer. Just asking for text can yield an image, as with xclip. */
  private String textType() {
    List<String> offered =
        output(programs.listTypes).stream().flatMap(list -> list.toString().lines()).toList();
    List<String> media = offered.stream().filter(type -> type.matches("[a-z]+/\\S+")).toList();
    Optional<String> text =
        Stream.concat(
                TEXT_TYPES.stream().filter(offered::contains),
                media.stream().filter(type -> type.startsWith("text/")))
            .findFirst();
    if (text.isEmpty() && !media.isEmpty()) {
      throw new Refusal("The clipboard holds " + media.getFirst() + ", which is not text.");
    }
    return text.orElse(programs == Programs.WAYLAND ? "text" : TEXT_TYPES.getFirst());
  }

  /** Decodes Latin-1, unless the text is valid UTF-8, which many programs send instead. */
  private static Text fromLatin1(Text text) {
    return text.toString().codePoints().anyMatch(Utf8::isEscapedByte)
        ? Text.of(new String(text.bytes(0, text.length()), ISO_8859_1))
        : text;
  }

  private Optional<Text> output(String commandLine) {
    Optional<List<String>> command = command(commandLine);
    if (command.isEmpty()) {
      return Optional.empty();
    }
    try {
      Subprocess.Result result =
          Subprocess.run(environment, environment.workingFolder(), command.get(), Text.EMPTY);
      return Optional.of(result.output()).filter(text -> result.status() == 0 && !text.isEmpty());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private Optional<List<String>> command(String commandLine) {
    var words = new ArrayList<>(List.of(commandLine.split(" ")));
    return Subprocess.locate(environment, words.removeFirst())
        .map(
            program -> {
              words.addFirst(program);
              if (programs == Programs.MAC) {
                // They go by the locale, and take Mac Roman where that names no encoding.
                words.addAll(0, List.of("/usr/bin/env", "LC_ALL=en_US.UTF-8", "LANG=en_US.UTF-8"));
              }
              return words;
            });
  }
}
