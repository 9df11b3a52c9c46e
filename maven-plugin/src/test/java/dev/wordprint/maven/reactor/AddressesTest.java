package dev.wordprint.maven.reactor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://host/repo/",
        "https://user:p/w@host/repo",
        "https://host/repo?token=secret"
      })
  void showsNoCredentials(String url) {
    assertThat(Addresses.shown(url)).isEqualTo("https://host/repo");
  }
}
