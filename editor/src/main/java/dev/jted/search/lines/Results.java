package dev.jted.search.lines;

import java.util.List;

/** The best lines so far, best first. */
public record Results(List<Hit> best, int filesSearched, boolean done) {}
