module app {
  requires dev.wordprint;
}
