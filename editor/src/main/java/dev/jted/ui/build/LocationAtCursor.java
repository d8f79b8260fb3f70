package dev.jted.ui.build;

import dev.jted.failure.Refusal;
import dev.jted.search.mentions.Mention;
import dev.jted.search.mentions.MentionReader;
import dev.jted.search.mentions.Mentions;
import dev.jted.search.mentions.NamedFiles;
import dev.jted.system.Located;
import dev.jted.terminal.screen.Style;
import dev.jted.text.Text;
import dev.jted.ui.core.Ui;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Opens the file location, such as {@code a.c:12:3}, that is written at the cursor. */
record LocationAtCursor(Text text, NamedFiles files) {
  /** How far up to look for the folder that make was in. */
  private static final int LINES_ABOVE = 10_000;

  /** The source and the caret that gcc puts under a message. */
  private static final int LINES_BELOW = 2;

  static void open(Ui ui) {
    long cursor = ui.view().selection().primary().from();
    Path root = ui.workspace().projectRoot();
    List<Path> folders =
        Stream.concat(
                ui.buffer().path().map(Path::getParent).stream(),
                Stream.of(ui.environment().workingFolder(), root))
            .toList();
    var reading = new LocationAtCursor(ui.view().text(), new NamedFiles(root, folders));
    ui.navigation()
        .open(
            ui.waiter()
                .run("Looking for the file", () -> reading.find(cursor))
                .orElseThrow(() -> new Refusal("No file that exists is named at the cursor.")));
  }

  /** The place around the cursor, else the file's name around it, else the line's first place. */
  private Optional<Located> find(long cursor) {
    int number = text.lineOf(cursor);
    for (int above = Math.max(0, number - LINES_ABOVE); above < number; above++) {
      files.follow(line(above));
    }
    long start =
        text.snap(Math.max(text.lineStart(number), cursor - OutputDecoder.LONGEST_LINE / 2));
    String line = plain(start, text.lineEnd(number));
    int index = Math.min(line.length(), plain(start, cursor).length());
    Optional<Mention> first = Mentions.first(line, 0, files);
    Optional<Mention> here = first;
    while (here.isPresent() && here.get().to() < index) {
      here = Mentions.first(line, here.get().to(), files);
    }
    return here.filter(mention -> mention.from() <= index)
        .map(mention -> located(mention, number))
        .or(
            () ->
                Mentions.fileAround(line, index, files)
                    .map(file -> new Located(file, Optional.empty())))
        .or(() -> first.map(mention -> located(mention, number)));
  }

  /** A mention's location, with its column corrected by any caret in the lines below. */
  private Located located(Mention mention, int number) {
    var read = new ArrayList<Mention>();
    var reader = new MentionReader(files, read::add);
    for (int below = 0; below <= LINES_BELOW; below++) {
      reader.read(line(number + below));
    }
    boolean isRead =
        !read.isEmpty()
            && read.getFirst().to() == mention.to()
            && read.getFirst().file().equals(mention.file());
    Mention corrected = isRead ? read.getFirst() : mention;
    return new Located(corrected.file(), Optional.of(corrected.place()));
  }

  private String line(int number) {
    return plain(text.lineStart(number), text.lineEnd(number));
  }

  /** A span's text without escape sequences, which piped output may contain. */
  private String plain(long from, long to) {
    byte[] bytes = text.bytes(from, Math.min(to, from + OutputDecoder.LONGEST_LINE));
    var decoder = new OutputDecoder(new AnsiStyles(Style.NONE), _ -> {});
    decoder.accept(bytes, bytes.length);
    return decoder.unfinished().text();
  }
}
