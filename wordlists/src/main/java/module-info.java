/** Word lists and their lookup tables. */
@SuppressWarnings("module") // The modules that it exports to are compiled after this one.
module dev.wordprint.wordlists {
  requires static org.jspecify;

  exports dev.wordprint.wordlists;
  exports dev.wordprint.wordlists.checks to
      dev.wordprint,
      dev.wordprint.manifest,
      dev.wordprint.processor;
  exports dev.wordprint.wordlists.reading to
      dev.wordprint.processor;
  exports dev.wordprint.wordlists.table to
      dev.wordprint,
      dev.wordprint.processor;
  exports dev.wordprint.wordlists.text to
      dev.wordprint,
      dev.wordprint.manifest,
      dev.wordprint.processor;
}
