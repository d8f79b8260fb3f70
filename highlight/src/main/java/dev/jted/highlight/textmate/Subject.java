package dev.jted.highlight.textmate;

import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.regex.Pattern;
import org.joni.Matcher;
import org.joni.Option;
import org.joni.Region;
import org.joni.exception.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A line, or its start, as UTF-8 for joni to search. Searches go from left to right, so each
 * expression's last result is kept: most are not searched again until the text passes their match.
 */
final class Subject {
  /**
   * One expression's progress: no match starts between the last search's start and {@code next}.
   */
  private static final class Search {
    final Matcher matcher;
    int next;
    @Nullable Region match;

    Search(Matcher matcher) {
      this.matcher = matcher;
    }
  }

  private static final Pattern GROUP_IN_NAME = Pattern.compile("\\$\\{?(\\d+)(?::/\\w+})?");

  final int length;
  private final byte[] bytes;
  private final Deadline deadline;
  private final IdentityHashMap<Expression, Search> searches;

  Subject(String text, Deadline deadline) {
    this.bytes = text.getBytes(StandardCharsets.UTF_8);
    this.length = bytes.length;
    this.deadline = deadline;
    this.searches = new IdentityHashMap<>(128);
  }

  private Subject(Subject whole, int length) {
    this.bytes = whole.bytes;
    this.length = length;
    this.deadline = whole.deadline;
    this.searches = new IdentityHashMap<>();
  }

  Subject upTo(int end) {
    return new Subject(this, end);
  }

  /** The text of a group, or nothing if it took no part. */
  String group(Region match, int group) {
    int start = group < match.getNumRegs() ? match.getBeg(group) : -1;
    return start < 0
        ? ""
        : new String(bytes, start, match.getEnd(group) - start, StandardCharsets.UTF_8);
  }

  /**
   * A scope's name with the text of a group in place of each {@code $1} or {@code ${1:/downcase}}.
   */
  @Nullable String filled(@Nullable String name, Region match) {
    if (name == null || name.indexOf('$') < 0) {
      return name;
    }
    return GROUP_IN_NAME
        .matcher(name)
        .replaceAll(
            found -> {
              String text = group(match, Integer.parseInt(found.group(1)));
              return java.util.regex.Matcher.quoteReplacement(
                  found.group().endsWith("downcase}") ? text.toLowerCase(Locale.ROOT) : text);
            });
  }

  /** How many UTF-16 units lie between two offsets. */
  int units(int from, int to) {
    int units = 0;
    for (int i = from; i < to; i++) {
      units += (bytes[i] & 0xc0) == 0x80 ? 0 : (bytes[i] & 0xf8) == 0xf0 ? 2 : 1;
    }
    return units;
  }

  /**
   * The first match that starts at {@code from} or later, and before {@code limit}. It is good
   * until the next search with the same expression.
   *
   * @param anchored whether {@code \G} matches at {@code from}
   */
  @Nullable Region find(
      Expression expression, int from, int limit, boolean anchored, boolean atFileStart) {
    if (expression.isAnchored && (anchored || atFileStart)) {
      return search(matcher(expression, atFileStart), anchored ? from : -1, from, limit);
    }
    Search search = searches.get(expression);
    if (search == null) {
      search = new Search(matcher(expression, false));
      searches.put(expression, search);
    }
    if (search.next < from || (search.match == null && search.next < limit)) {
      search.match = search(search.matcher, -1, Math.max(from, search.next), limit);
      search.next = search.match == null ? limit : search.match.getBeg(0);
    }
    return search.next < limit ? search.match : null;
  }

  private Matcher matcher(Expression expression, boolean atFileStart) {
    return expression.regex(atFileStart, deadline).matcher(bytes, 0, length);
  }

  private @Nullable Region search(Matcher matcher, int anchor, int from, int limit) {
    long remaining = deadline.remaining();
    if (remaining <= 0) {
      throw new Deadline.Missed();
    }
    matcher.setTimeout(remaining);
    try {
      int start = matcher.searchInterruptible(anchor, from, Math.min(limit, length), Option.NONE);
      return start < 0 || start >= limit ? null : matcher.getEagerRegion();
    } catch (InterruptedException e) {
      if (!(e instanceof TimeoutException)) {
        Thread.currentThread().interrupt();
      }
      throw new Deadline.Missed();
    }
  }
}
