module app {
  requires dev.wordprint.manifest;
}
