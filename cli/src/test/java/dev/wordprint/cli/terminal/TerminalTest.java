package dev.wordprint.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TerminalTest {
  @Test
  void standardErrorIsNoTerminalUnlessSomethingSaysSo() {
    assertThat(Terminal.isTerminal(Terminal.ERR, null, "")).isFalse();
    assertThat(Terminal.isTerminal(Terminal.ERR, "1", "")).isFalse();
    assertThat(Terminal.isTerminal(Terminal.ERR, "12", "")).isTrue();
    assertThat(Terminal.isTerminal(Terminal.ERR, null, "/dev/pts/0")).isTrue();
  }
}
