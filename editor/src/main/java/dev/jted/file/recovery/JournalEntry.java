package dev.jted.file.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.file.disk.Fingerprint;
import dev.jted.file.encoding.Encoding;
import dev.jted.file.encoding.Format;
import dev.jted.file.encoding.LineEnd;
import dev.jted.text.ChangeSet;
import dev.jted.text.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A record of a journal: one header, then edits in order, and anywhere among them one base. */
sealed interface JournalEntry {
  int HEADER = 1;
  int BASE = 2;
  int EDIT = 3;

  /** Whose edits these are; {@code file} is null for an unnamed buffer. */
  record Header(@Nullable Path file, Format format) implements JournalEntry {}

  /** The text that the edits apply to; {@code text} is null if it is not stored. */
  record Base(Fingerprint fingerprint, @Nullable Text text) implements JournalEntry {}

  record Changes(ChangeSet changes) implements JournalEntry {}

  default void writeTo(RecordWriter out) throws IOException {
    switch (this) {
      case Header(Path file, Format format) -> {
        out.number(HEADER);
        out.path(file);
        out.string(format.encoding().charset().name());
        out.flag(format.encoding().bom());
        out.string(format.lineEnd().name());
      }
      case Base base -> {
        out.number(BASE);
        out.fingerprint(base.fingerprint);
        out.flag(base.text != null);
        out.text(base.text == null ? Text.EMPTY : base.text);
      }
      case Changes(ChangeSet changes) -> {
        out.number(EDIT);
        out.changes(changes);
      }
    }
    out.endRecord();
  }

  static JournalEntry read(RecordReader in) throws IOException {
    JournalEntry entry =
        switch (in.index(EDIT + 1)) {
          case HEADER -> new Header(in.path(), format(in));
          case BASE -> base(in);
          case EDIT -> new Changes(in.changes());
          default -> throw new RecordReader.DamageException();
        };
    in.endRecord();
    return entry;
  }

  private static Format format(RecordReader in) throws IOException {
    try {
      var encoding = new Encoding(Charset.forName(in.string(), UTF_8), in.flag());
      return new Format(encoding, LineEnd.valueOf(in.string()));
    } catch (IllegalArgumentException e) {
      throw new RecordReader.DamageException();
    }
  }

  private static Base base(RecordReader in) throws IOException {
    Fingerprint fingerprint = in.fingerprint();
    boolean stored = in.flag();
    Text text = in.text();
    return new Base(fingerprint, stored ? text : null);
  }
}
