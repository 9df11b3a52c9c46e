package dev.wordprint.wordlists.checks;

import java.util.List;

/** Words in NFC that have passed every check. */
public record CheckedList(List<String> words, String fingerprint) {}
