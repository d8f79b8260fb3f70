package dev.jted.search.fuzzy;

import java.util.BitSet;

/**
 * How a string matched a query.
 *
 * @param score higher is better; comparable only with other scores for the same query
 * @param marked the UTF-16 indexes of the matched characters
 */
public record Match(int score, BitSet marked) {}
