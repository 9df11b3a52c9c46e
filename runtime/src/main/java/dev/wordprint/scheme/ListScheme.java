package dev.wordprint.scheme;

import dev.wordprint.text.Vocabulary;

/** A scheme whose words come from a word list. */
abstract class ListScheme implements Scheme {
  final Vocabulary vocabulary;

  ListScheme(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  @Override
  public final Vocabulary vocabulary() {
    return vocabulary;
  }
}
