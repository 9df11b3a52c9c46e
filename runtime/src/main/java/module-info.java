/** Word codecs, CIDs and UnixFS. */
@SuppressWarnings("module") // The manifest module is compiled after this one.
module dev.wordprint {
  requires transitive dev.wordprint.wordlists;
  requires static org.jspecify;

  exports dev.wordprint;
  exports dev.wordprint.car to
      dev.wordprint.manifest;
  exports dev.wordprint.cid to
      dev.wordprint.manifest;
  exports dev.wordprint.files to
      dev.wordprint.manifest;
  exports dev.wordprint.hashing to
      dev.wordprint.manifest;
  exports dev.wordprint.unixfs to
      dev.wordprint.manifest;
}
