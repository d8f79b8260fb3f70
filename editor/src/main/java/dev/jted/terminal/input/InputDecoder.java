package dev.jted.terminal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jted.text.Utf8;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a terminal's bytes into characters, escape sequences and pastes. Where the reads fall makes
 * no difference: only a silence does, and the caller keeps the clock. Sequences that mean nothing
 * to us, and bytes that are not UTF-8, are swallowed whole.
 */
public final class InputDecoder {
  private static final int ESC = 0x1B;
  private static final int BEL = 0x07;

  /** Far longer than any key or reply that we read. A longer sequence is swallowed unread. */
  private static final int LONGEST = 128;

  private static final int ESCAPE_MILLIS = 30;
  private static final int ALT_KEY_MILLIS = 100;
  private static final int SEQUENCE_MILLIS = 1_000;
  private static final int PASTE_MILLIS = 5_000;

  private enum Phase {
    GROUND,
    CHARACTER,
    ESCAPE,
    /** After {@code ESC [} or {@code ESC O}. */
    SEQUENCE,
    /** The three bytes of a mouse report from a terminal without the SGR form. */
    OLD_MOUSE,
    /** A reply that runs to BEL or {@code ESC \}. */
    STRING,
    STRING_ESCAPE
  }

  private final Consumer<Input> sink;
  private final IntConsumer characters;
  private final Runnable onDeviceReply;
  private final byte[] held = new byte[LONGEST];
  private int size;
  private Phase state = Phase.GROUND;
  private char introducer;

  /** Whether an ESC came before the character or sequence being read, which stands for Alt. */
  private boolean escaped;

  private boolean afterReturn;
  private @Nullable PasteBuffer paste;

  /** Plain text goes to {@code characters}, with each line end as CR, and all else to the sink. */
  public InputDecoder(IntConsumer characters, Consumer<Input> sink, Runnable onDeviceReply) {
    this.characters = characters;
    this.sink = sink;
    this.onDeviceReply = onDeviceReply;
  }

  public void feed(byte[] bytes, int from, int to) {
    for (int at = from; at < to; ) {
      PasteBuffer pasting = paste;
      if (pasting == null) {
        step(bytes[at++] & 0xFF);
      } else {
        at = pasting.take(bytes, at, to);
        if (pasting.isComplete()) {
          endPaste(pasting);
        }
      }
    }
  }

  /** How long a silence settles what has been read so far; 0 if nothing is unsettled. */
  public int patienceMillis() {
    if (paste != null) {
      return PASTE_MILLIS;
    }
    return switch (state) {
      case GROUND -> 0;
      case ESCAPE -> ESCAPE_MILLIS;
      // Of the strings we ask only for ESC ], so the other introducers are most likely Alt chords.
      case STRING -> size == 0 && introducer != ']' ? ALT_KEY_MILLIS : SEQUENCE_MILLIS;
      case SEQUENCE, CHARACTER, OLD_MOUSE, STRING_ESCAPE -> SEQUENCE_MILLIS;
    };
  }

  /** No more of what has been read is coming: takes it for what it is by itself. */
  public void settle() {
    if (paste != null) {
      endPaste(paste);
    } else if (state == Phase.ESCAPE || state == Phase.STRING_ESCAPE) {
      releaseEscape();
      finish(KeyCodes.ESCAPE);
    } else if ((state == Phase.SEQUENCE || state == Phase.STRING) && size == 0) {
      releaseEscape();
      finish(KeyCodes.typed(introducer).withAlt());
    } else {
      finish(null);
    }
  }

  private void step(int octet) {
    boolean secondOfCrLf = afterReturn && octet == '\n';
    afterReturn = octet == '\r';
    if (secondOfCrLf) {
      return;
    }
    switch (state) {
      case GROUND -> ground(octet);
      case CHARACTER -> character(octet);
      case ESCAPE -> escape(octet);
      case SEQUENCE -> sequence(octet);
      case OLD_MOUSE -> oldMouse(octet);
      case STRING -> string(octet);
      case STRING_ESCAPE -> stringEscape(octet);
    }
  }

  private void ground(int octet) {
    if (octet == ESC) {
      state = Phase.ESCAPE;
    } else if (octet < 0x80) {
      finishCharacter(octet);
    } else if (octet >= 0xC2 && octet <= 0xF4) {
      state = Phase.CHARACTER;
      hold(octet);
    } else {
      finish(null);
    }
  }

  private void character(int octet) {
    if (!Utf8.isContinuation(octet)) {
      interruptWith(octet);
      return;
    }
    hold(octet);
    if (Utf8.sequenceLength(held, 0, size) > 0) {
      finishCharacter(Utf8.decode(held, 0, size).codePointAt(0));
    } else if (size == 4) {
      finish(null);
    }
  }

  private void escape(int octet) {
    introducer = (char) octet;
    switch (octet) {
      case '[', 'O' -> state = Phase.SEQUENCE;
      case ']', 'P', '_', '^', 'X' -> state = Phase.STRING;
      default -> {
        releaseEscape();
        escaped = true;
        ground(octet);
      }
    }
  }

  private void sequence(int octet) {
    if (octet < ' ' || octet >= 0x7F) {
      interruptWith(octet);
    } else if (introducer == '[' && size == 0 && octet == 'M') {
      state = Phase.OLD_MOUSE;
    } else if (isFinal(octet)) {
      endSequence(new ControlSequence(introducer, heldText(), (char) octet));
    } else {
      hold(octet);
    }
  }

  /** The Linux console starts F1 to F5 with a second bracket, and rxvt ends a key with $. */
  private boolean isFinal(int octet) {
    if (octet == '$') {
      return size > 0 && size <= 2 && Character.isDigit(held[0]) && held[size - 1] != ';';
    }
    return octet >= '@' && !(octet == '[' && size == 0);
  }

  private void endSequence(ControlSequence sequence) {
    if (sequence.startsPaste()) {
      paste = new PasteBuffer();
    } else if (sequence.isDeviceReply()) {
      onDeviceReply.run();
    }
    finish(size == LONGEST ? null : sequence.meaning());
  }

  private void oldMouse(int octet) {
    hold(octet);
    if (size == 3) {
      finish(Reports.oldMouse(held[0] & 0xFF, held[1] & 0xFF, held[2] & 0xFF));
    }
  }

  private void string(int octet) {
    if (octet == BEL && size > 0) {
      endString();
    } else if (octet == ESC && size > 0) {
      state = Phase.STRING_ESCAPE;
    } else if (octet < ' ' || (introducer == ']' && size == 0 && !Character.isDigit(octet))) {
      interruptWith(octet);
    } else {
      hold(octet);
    }
  }

  private void stringEscape(int octet) {
    if (octet == '\\') {
      endString();
    } else {
      finish(null);
      state = Phase.ESCAPE;
      escape(octet);
    }
  }

  private void endString() {
    finish(introducer == ']' ? Reports.background(heldText()) : null);
  }

  private void endPaste(PasteBuffer pasted) {
    paste = null;
    sink.accept(new Paste(pasted.text()));
  }

  /** A byte that cannot belong to what is being read ends that, and starts afresh. */
  private void interruptWith(int octet) {
    settle();
    ground(octet);
  }

  private void finishCharacter(int codePoint) {
    boolean isSpacing = codePoint == '\t' || codePoint == '\r' || codePoint == '\n';
    boolean isPlain = isSpacing || !Character.isISOControl(codePoint);
    if (isPlain && !escaped) {
      finish(null);
      characters.accept(codePoint == '\n' ? '\r' : codePoint);
    } else {
      finish(isPlain || codePoint < 0x80 ? KeyCodes.typed(codePoint) : null);
    }
  }

  private void finish(@Nullable Input input) {
    if (input instanceof Key key) {
      sink.accept(escaped ? key.withAlt() : key);
      escaped = false;
    } else {
      releaseEscape();
      if (input != null) {
        sink.accept(input);
      }
    }
    state = Phase.GROUND;
    size = 0;
  }

  /** An ESC that turns out to modify no key was the Escape key. */
  private void releaseEscape() {
    if (escaped) {
      escaped = false;
      sink.accept(KeyCodes.ESCAPE);
    }
  }

  private void hold(int octet) {
    if (size < LONGEST) {
      held[size++] = (byte) octet;
    }
  }

  private String heldText() {
    return new String(held, 0, size, ISO_8859_1);
  }
}
