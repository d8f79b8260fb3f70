package dev.jted.highlight.textmate;

import dev.jted.highlight.textmate.GrammarFile.Injection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A language's grammar file, with those that are injected into it. Files that it includes are read
 * when a text first enters them. Any thread may use it.
 */
public final class Grammar {
  private static final Map<List<String>, Grammar> LOADED = new ConcurrentHashMap<>();

  /** How far down a rule is searched for anything that ships. Includes may form a cycle. */
  private static final int MISSING_DEPTH = 6;

  private final Rule root;
  private final Frame start;
  private final List<Injection> injections = new ArrayList<>();
  private final Map<Rule, List<Rule>> candidates = new ConcurrentHashMap<>();

  private Grammar(List<String> names, Deadline deadline) {
    GrammarFile file = Catalog.file(names.getFirst(), deadline);
    root = file.root;
    start = Frame.start(root, new Scopes(null, file.scope));
    injections.addAll(file.injections);
    for (String name : names.subList(1, names.size())) {
      injections.addAll(Catalog.file(name, deadline).asInjection);
    }
    injections.sort(Comparator.comparingInt(injection -> injection.selector().priority()));
  }

  /** The first of these files with the rest injected. To load it, the deadline must allow that. */
  public static Grammar of(List<String> names, Deadline deadline) {
    Grammar grammar = LOADED.get(names);
    if (grammar != null) {
      return grammar;
    } else if (!deadline.mayBlock()) {
      throw new Deadline.Missed();
    }
    return LOADED.computeIfAbsent(names, key -> new Grammar(key, deadline));
  }

  /** The name of the grammar file whose own scope this is. */
  public static Optional<String> nameOf(String scope) {
    return Optional.ofNullable(Catalog.find(scope)).map(Catalog.Entry::name);
  }

  /** The stack before the first line. */
  public Frame start() {
    return start;
  }

  /** Tells the scopes of a line's text from left to right, and returns the stack after it. */
  public Frame tokenize(String line, Frame before, Deadline deadline, Tokens tokens) {
    return Tokenizer.line(this, line, before, deadline, tokens);
  }

  /** The matches and regions that may start within a rule, in order, with includes followed. */
  List<Rule> candidatesWithin(Rule rule, Deadline deadline) {
    List<Rule> found = candidates.get(rule);
    if (found == null) {
      found = new ArrayList<>();
      var seen = new HashSet<Rule>();
      for (Rule pattern : rule.patterns) {
        collect(pattern, found, seen, deadline);
      }
      candidates.put(rule, found);
    }
    return found;
  }

  /** What an injected rule adds: itself, or those that it lists. */
  List<Rule> candidatesOf(Injection injection, Deadline deadline) {
    Rule rule = injection.rule();
    return rule.opener == null ? candidatesWithin(rule, deadline) : List.of(rule);
  }

  List<Injection> injectionsAt(Scopes scopes) {
    List<Injection> active = injections.isEmpty() ? injections : scopes.injections;
    if (active == null) {
      List<String> names = scopes.outermostFirst();
      active = injections.stream().filter(each -> each.selector().test().test(names)).toList();
      scopes.injections = active;
    }
    return active;
  }

  private void collect(@Nullable Rule rule, List<Rule> found, Set<Rule> seen, Deadline deadline) {
    if (rule == null || !seen.add(rule) || isMissing(rule, MISSING_DEPTH)) {
      return;
    }
    if (rule.opener != null) {
      found.add(rule);
    } else if (rule.include != null && rule.patterns.isEmpty()) {
      collect(resolve(rule, rule.include, deadline), found, seen, deadline);
    } else {
      rule.patterns.forEach(pattern -> collect(pattern, found, seen, deadline));
    }
  }

  /**
   * Whether a rule holds only includes of what does not ship. Such a region is left out, so that a
   * here-document in an unknown language falls to the rule for any here-document.
   */
  private boolean isMissing(Rule rule, int depth) {
    if (depth == 0 || (rule.opener != null && rule.closer == null)) {
      return false;
    } else if (!rule.patterns.isEmpty()) {
      return rule.patterns.stream().allMatch(pattern -> isMissing(pattern, depth - 1));
    } else if (rule.include == null || rule.include.startsWith("$")) {
      return false;
    } else if (rule.include.startsWith("#")) {
      Rule included = rule.lookUp(rule.include.substring(1));
      return included == null || isMissing(included, depth - 1);
    }
    return Catalog.find(scopeOf(rule.include)) == null;
  }

  private @Nullable Rule resolve(Rule from, String include, Deadline deadline) {
    if (include.startsWith("$")) {
      return include.equals("$base") ? root : from.top();
    }
    String scope = scopeOf(include);
    Rule top = scope.isEmpty() ? from : Catalog.file(scope, deadline).root;
    return scope.equals(include) ? top : top.lookUp(include.substring(scope.length() + 1));
  }

  private static String scopeOf(String include) {
    int hash = include.indexOf('#');
    return hash < 0 ? include : include.substring(0, hash);
  }
}
