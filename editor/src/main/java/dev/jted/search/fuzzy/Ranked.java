package dev.jted.search.fuzzy;

/**
 * An item, and how its label matched.
 *
 * @param isNear whether it matched only with a slip forgiven
 */
public record Ranked<T>(T item, Match match, boolean isNear) {}
