package dev.wordprint.repair;

import java.util.List;

/**
 * The likeliest reading of a text that no check confirms, and what to ask for again.
 *
 * @param reading a word for each place; empty where the text gives no hint
 * @param places from 1, in order
 */
public record Doubts(List<String> reading, List<Integer> places) {}
