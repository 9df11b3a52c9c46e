package dev.wordprint.web;

/** A verdict as the page says it. */
record Headline(Tone tone, String title, String detail) {}
