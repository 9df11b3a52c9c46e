package dev.wordprint.maven.reactor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  @ParameterizedTest
  @CsvSource({
    "file:/srv/my repo, file:///srv/my%20repo/, true",
    "file://localhost/srv/repo, file:///srv/other/../repo, true",
    "https://me@Repo.example:443/a/./b/, https://repo.example/a/b, true",
    "http://repo.example:80, http://repo.example/, true",
    "http://repo.example:8080/a, http://repo.example/a, false",
    "https://repo.example/a, https://repo.example/A, false",
    "dav:https://repo.example/a, dav:https://repo.example/b, false",
    "file:/srv/a+b, file:/srv/a b, false"
  })
  void knowsOneRepositoryUnderTwoSpellings(String one, String other, boolean same) {
    assertThat(Addresses.canonical(one).equals(Addresses.canonical(other))).isEqualTo(same);
  }
}
