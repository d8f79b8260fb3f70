package dev.jted.search.exact;

import dev.jted.task.Interrupts;
import dev.jted.text.Range;
import dev.jted.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/**
 * Finds a string or a regular expression in a text, an excerpt at a time. Matches do not overlap,
 * and never split a character or a CRLF. Composed and decomposed letters find each other.
 * Immutable.
 */
public final class Finder {
  // Excerpts start small, for a match nearby, and double up to a size that bounds the memory.
  private static final int FIRST_STEP = 16 << 10;
  private static final int MAX_STEP = 1 << 20;

  /** No excerpt grows beyond this to hold one match. */
  private static final int MAX_MATCH = 64 << 20;

  /** How far a search backwards goes on for the sake of starting where a line does. */
  private static final int MAX_REWIND = 64 << 10;

  private static final List<Range> EVERYWHERE = List.of(new Range(0, Long.MAX_VALUE));

  private final SearchPattern sought;
  private final boolean wholeWord;

  /**
   * A final newline starts no line for ^ and $ to match in. Only \z asks for the place after it.
   */
  private final boolean matchesVeryEnd;

  /** Whether the pattern spells out code points, and so is given them as they are written. */
  private final boolean seesCodePoints;

  /** The spans that matches must lie in: in order, and apart. */
  private final List<Range> scope;

  private Finder(
      SearchPattern sought,
      boolean wholeWord,
      boolean matchesVeryEnd,
      boolean seesCodePoints,
      List<Range> scope) {
    this.sought = sought;
    this.wholeWord = wholeWord;
    this.matchesVeryEnd = matchesVeryEnd;
    this.seesCodePoints = seesCodePoints;
    this.scope = scope;
  }

  /**
   * An empty pattern matches nothing.
   *
   * @throws IllegalArgumentException with a message for the user, if the pattern is not valid
   */
  public static Finder compile(
      String pattern, boolean regex, boolean matchCase, boolean wholeWord) {
    boolean seesCodePoints =
        regex && (pattern.contains("\\x") || pattern.contains("\\pM") || pattern.contains("\\p{M"));
    String source = (seesCodePoints ? pattern : Composition.of(pattern)).replace("\r\n", "\n");
    SearchPattern sought =
        regex && !source.isEmpty()
            ? new RegexPattern(source, matchCase, wholeWord)
            : new LiteralPattern(source, matchCase);
    return new Finder(sought, wholeWord, source.contains("\\z"), seesCodePoints, EVERYWHERE);
  }

  /**
   * The same search, for matches that lie within one of some spans: in order and apart, or none for
   * no bounds.
   */
  public Finder within(List<Range> spans) {
    return new Finder(
        sought, wholeWord, matchesVeryEnd, seesCodePoints, spans.isEmpty() ? EVERYWHERE : spans);
  }

  /**
   * Gives the matches within a span, in order, while the answer is true. A repeat stops at the end
   * of the span, but anchors and word edges see the text around it.
   */
  public void forEach(Text text, long from, long to, Predicate<Found> goOn) {
    for (Range span : scope) {
      if (span.from() <= to && span.to() >= from) {
        long end = text.snap(Math.min(to, span.to()));
        var search = new ForwardSearch(text, Math.min(end, lastStart(text, span)), end, goOn);
        if (!search.run(snapUp(text, Math.max(from, span.from())))) {
          return;
        }
      }
    }
  }

  public Clues clues() {
    return sought.clues();
  }

  /** A warning, if a replacement seems to refer to a group but would be inserted as typed. */
  public Optional<String> warningAbout(String replacement) {
    return Optional.ofNullable(sought.replacementSyntax())
        .flatMap(syntax -> syntax.warning(replacement));
  }

  /** The first match that starts at or after an offset. */
  public Optional<Found> next(Text text, long from) {
    var first = new ArrayList<Found>(1);
    forEach(text, from, text.length(), found -> !first.add(found));
    return first.isEmpty() ? Optional.empty() : Optional.of(first.getFirst());
  }

  /** The last match that starts before an offset and does not end after it. */
  public Optional<Found> previous(Text text, long before) {
    Optional<Found> last = Optional.empty();
    for (int i = scope.size() - 1; i >= 0 && last.isEmpty(); i--) {
      last = previous(text, before, scope.get(i));
    }
    return last;
  }

  private Optional<Found> previous(Text text, long before, Range span) {
    var last = new AtomicReference<Found>();
    Predicate<Found> keep =
        found -> {
          if (found.to() <= before) {
            last.set(found);
          }
          return true;
        };
    long limit = Math.min(before, lastStart(text, span) + 1);
    for (long step = FIRST_STEP; limit > span.from() && last.get() == null; step = doubled(step)) {
      long from = text.snap(limit - step);
      // From a line's start, the matches are the ones that a search forwards gives.
      long lineStart = text.lineStart(text.lineOf(from));
      from = Math.max(span.from(), from - lineStart <= MAX_REWIND ? lineStart : from);
      new ForwardSearch(text, limit - 1, text.snap(span.to()), keep).run(from);
      limit = from;
    }
    return Optional.ofNullable(last.get());
  }

  /** A span of whole lines ends at the start of the next, where ^ must not match. */
  private static long lastStart(Text text, Range span) {
    return text.byteAt(span.to() - 1) == '\n' ? span.to() - 1 : text.snap(span.to());
  }

  private static long doubled(long step) {
    return Math.min(MAX_STEP, 2 * step);
  }

  private static long snapUp(Text text, long offset) {
    long at = Math.clamp(offset, 0, text.length());
    while (text.snap(at) < at) {
      at++;
    }
    return at;
  }

  /** One search forwards, for matches that start by {@code lastStart} and end by {@code end}. */
  private final class ForwardSearch {
    private final Text text;
    private final long lastStart;
    private final long end;
    private final Predicate<Found> goOn;

    /** Where the next excerpt starts. */
    private long at;

    private long step = FIRST_STEP;
    private long lastEnd = -1;
    private boolean isWanted = true;

    ForwardSearch(Text text, long lastStart, long end, Predicate<Found> goOn) {
      this.text = text;
      this.lastStart = lastStart;
      this.end = end;
      this.goOn = goOn;
    }

    /** Returns whether more matches are wanted. */
    boolean run(long from) {
      at = from;
      while (at <= lastStart && searchExcerpt()) {
        Interrupts.check();
      }
      return isWanted;
    }

    /** Gives the matches that start in the next step, and tells whether to go on. */
    private boolean searchExcerpt() {
      long from = at;
      long to = text.snap(Math.min(end, sought.horizon(text, Math.min(end, from + step))));
      long sure = to == end ? lastStart : Math.min(from + step, lastStart);
      var excerpt = new Excerpt(text, from, to, !seesCodePoints);
      SearchPattern.Cursor cursor = sought.in(excerpt);
      for (int index = excerpt.start; index <= excerpt.end; ) {
        Interrupts.check();
        int[] bounds = cursor.find(index);
        if (bounds == null || excerpt.offsetOf(bounds[0]) > sure) {
          break;
        }
        if (bounds[1] == excerpt.end && to < end && step < MAX_MATCH) {
          // The match may go on out of view: look again from its start, and further.
          at = excerpt.offsetOf(bounds[0]);
          step = Math.min(MAX_MATCH, 2 * (to - from));
          return true;
        }
        if (wholeWord && (excerpt.splitsWord(bounds[0]) || excerpt.splitsWord(bounds[1]))) {
          index = bounds[0];
          do {
            index = excerpt.after(index);
          } while (excerpt.splitsWord(index));
        } else if (!seesCodePoints
            && (excerpt.splitsCharacter(bounds[0]) || excerpt.splitsCharacter(bounds[1]))) {
          index = excerpt.after(bounds[0]);
        } else if (give(excerpt, bounds)) {
          index = bounds[1] > bounds[0] ? bounds[1] : excerpt.after(bounds[1]);
        } else {
          isWanted = false;
          return false;
        }
      }
      at = Math.max(lastEnd, snapUp(text, sure + 1));
      step = doubled(step);
      return sure < lastStart;
    }

    private boolean give(Excerpt excerpt, int[] indexes) {
      var bounds = new long[indexes.length];
      for (int i = 0; i < bounds.length; i++) {
        bounds[i] = indexes[i] < 0 ? -1 : excerpt.offsetOf(indexes[i]);
      }
      // As in sed, an empty match does not count right after another: .* matches a line once.
      boolean repeatsEnd = bounds[1] == lastEnd;
      lastEnd = bounds[1];
      boolean isPastLines = bounds[0] == text.length() && text.byteAt(bounds[0] - 1) == '\n';
      return repeatsEnd
          || (isPastLines && !matchesVeryEnd)
          || goOn.test(new Found(text, bounds, sought.replacementSyntax()));
    }
  }
}
