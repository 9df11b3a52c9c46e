package dev.wordprint.web;

/** The mark and the colour of a verdict or a row. The names are classes in page.css. */
enum Tone {
  PASS,
  FAIL,
  /** No pass, and the user has to add or correct something before more can be said. */
  ASK,
  /** No pass, and nothing was found wrong. */
  OPEN
}
