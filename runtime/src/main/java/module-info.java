/** Word codecs, CIDs and UnixFS. */
module dev.wordprint {
  requires transitive dev.wordprint.wordlists;
  requires static org.jspecify;

  exports dev.wordprint;
}
