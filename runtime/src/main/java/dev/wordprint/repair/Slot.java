package dev.wordprint.repair;

/**
 * One word of a repaired phrase, and the given words that it comes from.
 *
 * @param from the index of the first of those
 * @param to the index after the last; the same if the word was left out
 */
record Slot(int from, int to, Candidates candidates) {}
