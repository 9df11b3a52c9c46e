package dev.wordprint.web;

import java.util.Locale;

/** What the user has typed to hold the files against. */
enum Given {
  NOTHING,
  PHRASE,
  CHECKSUM;

  String noun() {
    return name().toLowerCase(Locale.ROOT);
  }
}
