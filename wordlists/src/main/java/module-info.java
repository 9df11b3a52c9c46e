/** Word lists and their lookup tables. */
@SuppressWarnings("module") // The runtime module is compiled after this one.
module dev.wordprint.wordlists {
  requires static org.jspecify;

  exports dev.wordprint.wordlists;
  exports dev.wordprint.wordlists.checks to
      dev.wordprint;
  exports dev.wordprint.wordlists.table to
      dev.wordprint;
  exports dev.wordprint.wordlists.text to
      dev.wordprint;
}
