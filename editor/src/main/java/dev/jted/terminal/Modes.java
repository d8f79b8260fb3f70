package dev.jted.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jted.terminal.input.Input;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

/**
 * Our hold on a device: raw mode, the alternate screen and the reports that we ask for. Whatever
 * entering sets, leaving takes back, and nothing is written in between leaving and entering. Any
 * thread may call. A device that fails has hung up, which is told as input and never thrown.
 *
 * <p>A query for the device attributes follows the one for the background colour. Its answer shows
 * that no late reply will reach the shell.
 */
final class Modes {
  /**
   * In order: keep the title, alternate screen, no wrap, paste, focus, xterm's and kitty's keys.
   */
  private static final String ENTER =
      "\033[22;0t\033[?1049h\033[?7l\033[?2004h\033[?1004h\033[>4;2m\033[>5u";

  /** The screen is erased for terminals that have no alternate one, such as a stock GNU screen. */
  private static final String LEAVE =
      "\033[<u\033[>4m\033[?1004l\033[?2004l\033[?7h\033[0m\033[H\033[J\033[?25h\033[?1049l\033[23;0t";

  /** A frame that was cut short may have left a scroll region and a synchronized update open. */
  private static final String END_ANY_FRAME = "\033[r\033[?2026l";

  private static final String MOUSE_ON = "\033[?1000h\033[?1002h\033[?1006h";
  private static final String MOUSE_OFF = "\033[?1006l\033[?1002l\033[?1000l";

  /**
   * The background colour, then the device's attributes. Terminals answer in order and all answer
   * the second, so after that answer no other is on its way.
   */
  private static final String QUESTIONS = "\033]11;?\033\\\033[c";

  /** How long after the questions an exit still waits, so that the shell gets no late answer. */
  private static final long ANSWER_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private final Tty tty;
  private final InputReader reader;
  private long answersDue = System.nanoTime();
  private boolean entered;
  private boolean closed;
  private boolean mouse = true;
  private String title = "";

  Modes(Tty tty, InputReader reader) {
    this.tty = tty;
    this.reader = reader;
  }

  /** Enters for the first time and gives the size. */
  synchronized Input.Resized open() throws IOException {
    if (closed) {
      throw new IOException("The program is ending.");
    }
    Input.Resized size = enter();
    reader.start();
    return size;
  }

  synchronized void askQuestions() {
    answersDue = System.nanoTime() + ANSWER_NANOS;
    write(QUESTIONS);
  }

  /** Takes the device back after another program has had it. */
  synchronized void resume() {
    try {
      if (!closed && tty.isOurs()) {
        reader.deliver(enter());
        leaveAtDeath();
      }
    } catch (IOException e) {
      reader.hangUp();
    }
  }

  /** Arranges to leave even if the process is killed. That starts a process. */
  synchronized void leaveAtDeath() {
    if (entered) {
      tty.restoreAtDeath(END_ANY_FRAME + MOUSE_OFF + LEAVE);
    }
  }

  synchronized void leave() {
    if (!entered) {
      return;
    }
    reader.awaitAnswers(answersDue);
    write(MOUSE_OFF + LEAVE);
    entered = false;
    reader.shown(false);
    try {
      tty.restore();
    } catch (IOException e) {
      reader.hangUp();
    }
  }

  synchronized void close() {
    if (!closed) {
      closed = true;
      leave();
      reader.close();
    }
  }

  synchronized void mouse(boolean on) {
    if (on != mouse) {
      mouse = on;
      write(on ? MOUSE_ON : MOUSE_OFF);
      try {
        if (entered) {
          tty.mouse(on);
        }
      } catch (IOException e) {
        reader.hangUp();
      }
    }
  }

  /** The title must hold no control character. */
  synchronized void title(String newTitle) {
    if (!newTitle.equals(title)) {
      title = newTitle;
      write(titleCode());
    }
  }

  synchronized void show(String frame) {
    reader.shown(entered);
    write(frame);
  }

  synchronized void write(String codes) {
    try {
      if (entered) {
        tty.output().write(codes.getBytes(UTF_8));
        tty.output().flush();
      }
    } catch (IOException e) {
      reader.hangUp();
    }
  }

  private Input.Resized enter() throws IOException {
    Input.Resized size = tty.enterRawMode();
    // The title and kitty's flags go on stacks, so they must not be pushed twice.
    if (!entered) {
      entered = true;
      write(ENTER + (mouse ? MOUSE_ON : "") + (title.isEmpty() ? "" : titleCode()));
    }
    return size;
  }

  private String titleCode() {
    return "\033]2;" + title + "\007";
  }
}
