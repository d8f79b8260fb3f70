package dev.jted.highlight.textmate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The scopes that hold at some text, innermost first. The same path is as a rule the same object,
 * so that what follows from it can be kept.
 */
public final class Scopes {
  /**
   * Paths beyond this many in one grammar are made afresh, so that no input can fill the memory.
   */
  private static final int MOST_KEPT = 20_000;

  private final @Nullable Scopes outer;
  private final String name;
  private final AtomicInteger kept;
  private final Map<String, Scopes> inner = new ConcurrentHashMap<>(2);

  /** Filled in by the grammar. */
  volatile @Nullable List<GrammarFile.Injection> injections;

  Scopes(@Nullable Scopes outer, String name) {
    this.outer = outer;
    this.name = name;
    this.kept = outer == null ? new AtomicInteger() : outer.kept;
  }

  /** Null for the grammar's own scope. */
  public @Nullable Scopes outer() {
    return outer;
  }

  /** The innermost, such as {@code string.quoted.double.ruby}. */
  public String name() {
    return name;
  }

  /** These and, within them, some with spaces between. */
  Scopes with(@Nullable String names) {
    if (names == null) {
      return this;
    }
    Scopes scopes = inner.get(names);
    if (scopes == null) {
      scopes = this;
      for (var words = new StringTokenizer(names); words.hasMoreTokens(); ) {
        scopes = new Scopes(scopes, words.nextToken());
      }
      if (kept.get() < MOST_KEPT) {
        kept.incrementAndGet();
        inner.put(names, scopes);
      }
    }
    return scopes;
  }

  List<String> outermostFirst() {
    var names = new ArrayList<String>();
    for (Scopes scopes = this; scopes != null; scopes = scopes.outer) {
      names.add(scopes.name);
    }
    return names.reversed();
  }
}
