package dev.jted.search;

/** An item, and how its label matched. */
public record Ranked<T>(T item, Match match) {}
