package dev.jted.search.lines;

import dev.jted.project.Glob;
import dev.jted.search.Letters;
import dev.jted.search.code.LineRanker;
import dev.jted.search.code.MatchRole;
import dev.jted.search.fuzzy.LineScorer;
import dev.jted.search.fuzzy.Query;
import dev.jted.text.TypedWords;
import dev.jted.text.Utf8;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A query for lines, with the {@code in:} and {@code is:} words that say where to look. */
final class LineQuery {
  private static final String IN = "in:";
  private static final String IS = "is:";
  private static final Map<String, Set<MatchRole>> ROLES =
      Map.of(
          "definition", Set.of(MatchRole.DEFINITION),
          "code", Set.of(MatchRole.DEFINITION, MatchRole.CODE, MatchRole.IMPORT),
          "comment", Set.of(MatchRole.COMMENT),
          "string", Set.of(MatchRole.STRING));

  final Query query;

  /** Whether this is the second try, which forgives slips. */
  final boolean isNear;

  private final String typed;
  private final List<Predicate<String>> included = new ArrayList<>();
  private final List<Predicate<String>> excluded = new ArrayList<>();
  private final Set<MatchRole> wantedRoles = EnumSet.noneOf(MatchRole.class);
  private final Set<MatchRole> unwantedRoles = EnumSet.noneOf(MatchRole.class);

  LineQuery(String typed) {
    this(typed, null);
  }

  private LineQuery(String typed, @Nullable Query forgiving) {
    this.typed = typed;
    var words = new ArrayList<String>();
    for (String word : TypedWords.of(typed)) {
      boolean negated = word.startsWith("!");
      String bare = word.substring(negated ? 1 : 0);
      Set<MatchRole> roles =
          bare.startsWith(IS) ? rolesNamed(bare.substring(IS.length())) : Set.of();
      if (bare.equals(IN) || bare.equals(IS)) {
        continue; // Still being typed.
      }
      if (bare.startsWith(IN)) {
        (negated ? excluded : included).add(filter(bare.substring(IN.length())));
      } else if (!roles.isEmpty()) {
        (negated ? unwantedRoles : wantedRoles).addAll(roles);
      } else {
        words.add(word);
      }
    }
    query = forgiving != null ? forgiving : new Query(words);
    isNear = forgiving != null;
  }

  /** The query to try next, if the best hit of this one suggests a slip. */
  Optional<LineQuery> secondTry(List<RankedHit> hits) {
    if (!hits.isEmpty()) {
      Hit best = hits.getFirst().hit();
      byte[] line = Utf8.encode(best.text());
      var scorer = new LineScorer(query);
      scorer.setPath(best.name());
      scorer.setLine(line, 0, line.length);
      if (scorer.matchesWell()) {
        return Optional.empty();
      }
    }
    return query.forgivingSlips().map(forgiving -> new LineQuery(typed, forgiving));
  }

  LineRanker newRanker() {
    Set<MatchRole> roles = EnumSet.allOf(MatchRole.class);
    if (!wantedRoles.isEmpty()) {
      roles.retainAll(wantedRoles);
    }
    roles.removeAll(unwantedRoles);
    return new LineRanker(query, roles, typed);
  }

  boolean isEmpty() {
    return query.isEmpty()
        && included.isEmpty()
        && excluded.isEmpty()
        && wantedRoles.isEmpty()
        && unwantedRoles.isEmpty();
  }

  boolean looksIn(String path) {
    return (included.isEmpty() || anyHolds(included, path)) && !anyHolds(excluded, path);
  }

  /** Any start of a name will do, as while it is being typed. */
  private static Set<MatchRole> rolesNamed(String start) {
    Set<MatchRole> roles = EnumSet.noneOf(MatchRole.class);
    for (var named : ROLES.entrySet()) {
      if (named.getKey().startsWith(start)) {
        roles.addAll(named.getValue());
      }
    }
    return roles;
  }

  private static boolean anyHolds(List<Predicate<String>> filters, String path) {
    for (Predicate<String> filter : filters) {
      if (filter.test(path)) {
        return true;
      }
    }
    return false;
  }

  private static Predicate<String> filter(String place) {
    if (place.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0)) {
      try {
        return Glob.of(List.of(place))::matches;
      } catch (IllegalArgumentException tooManyBraces) {
        return _ -> false;
      }
    }
    boolean matchesCase = Letters.hasCapital(place);
    var exactly = new Query(List.of("'" + place));
    // Scoring knows accents, but is too slow for every path of a large project.
    return path ->
        isAscii(path)
            ? ("/" + (matchesCase ? path : path.toLowerCase(Locale.ROOT))).contains(place)
            : exactly.match("/" + path).isPresent();
  }

  private static boolean isAscii(String path) {
    return Utf8.length(path, 0, path.length()) == path.length();
  }
}
