package dev.jted.search.fuzzy;

/** An item, and how its label matched. */
public record Ranked<T>(T item, Match match) {}
