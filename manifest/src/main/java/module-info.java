/** Makes, reads, compares and verifies the word manifests of releases. */
module dev.wordprint.manifest {
  requires transitive dev.wordprint;
  requires java.net.http;
  requires static org.jspecify;

  exports dev.wordprint.manifest;
}
