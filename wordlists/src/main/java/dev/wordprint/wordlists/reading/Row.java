package dev.wordprint.wordlists.reading;

/** A line of a list file that is neither blank nor a comment, or the word on it. */
record Row(int line, String text) {}
