package dev.jted.ui.completion;

import dev.jted.search.fuzzy.Match;
import dev.jted.search.fuzzy.Query;
import dev.jted.search.fuzzy.Ranked;
import dev.jted.search.fuzzy.Ranking;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Filters and ranks suggestions by the typed text. Equally good ones keep their order. */
final class SuggestionFilter {
  private static final int MOST = 200;
  private static final Pattern NOT_THE_WORD = Pattern.compile("^.*\\s|(?!\\$\\w)[^\\p{L}\\p{N}_]");

  /** A suggestion that matches, and the letters of its label that do. */
  record SuggestionMatch(Suggestion suggestion, BitSet marked) {}

  private final List<Suggestion> all;
  private final List<String> filters;
  private final Map<Long, List<Integer>> byStart;

  SuggestionFilter(List<? extends Suggestion> suggestions) {
    all = List.copyOf(suggestions);
    filters = all.stream().map(Suggestion::filter).toList();
    byStart =
        IntStream.range(0, all.size())
            .boxed()
            .collect(Collectors.groupingBy(index -> all.get(index).from()));
  }

  /** The best matches. The function gives the text from a suggestion's start to the cursor. */
  List<SuggestionMatch> best(Function<Long, String> typedFrom) {
    var found = new ArrayList<Ranked<Integer>>();
    var queries = new HashMap<Long, Query>();
    byStart.forEach(
        (from, indexes) -> {
          Query query = query(typedFrom.apply(from));
          queries.put(from, query);
          found.addAll(Ranking.best(query, indexes, filters::get, MOST));
        });
    return found.stream()
        .filter(ranked -> startsAtWord(filters.get(ranked.item()), ranked.match().marked()))
        .sorted(
            Comparator.comparingInt((Ranked<Integer> ranked) -> -ranked.match().score())
                .thenComparing(Ranked::item))
        .limit(MOST)
        .map(ranked -> all.get(ranked.item()))
        .map(
            each ->
                new SuggestionMatch(
                    each,
                    Objects.requireNonNull(queries.get(each.from()))
                        .match(each.label())
                        .map(Match::marked)
                        .orElseGet(BitSet::new)))
        .toList();
  }

  /**
   * The query for typed text. Only the word counts, since some servers replace the dot or the quote
   * before it and some do not. A dollar sign before it is part of a name.
   */
  private static Query query(String typed) {
    return new Query(List.of(NOT_THE_WORD.matcher(typed).replaceAll("")));
  }

  /** Whether a match starts at a word boundary. One in mid-word is mostly chance. */
  private static boolean startsAtWord(String filter, BitSet marked) {
    int first = marked.nextSetBit(0);
    return first <= 0
        || !Character.isLetter(filter.charAt(first - 1))
        || !Character.isLowerCase(filter.charAt(first));
  }
}
