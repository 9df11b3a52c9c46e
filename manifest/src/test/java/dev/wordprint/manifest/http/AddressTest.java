package dev.wordprint.manifest.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
  private static final Address BASE = Address.parse("https://a/b/c/d;p?q").orElseThrow();

  /** The first are from RFC 3986, section 5.4. A header's bytes come as one character each. */
  @ParameterizedTest
  @CsvSource({
    "g, a/b/c/g",
    "g/, a/b/c/g/",
    "//g, g/",
    "?y, a/b/c/d;p?y",
    "'#s', a/b/c/d;p?q",
    "., a/b/c/",
    "../.., a/",
    "../../../g, a/g",
    "/./g, a/g",
    "g.., a/b/c/g..",
    "g;x=1/../y, a/b/c/y",
    "g?y/../x, a/b/c/g?y/../x",
    "/My App/a|b[1]?x y, a/My%20App/a%7Cb%5B1%5D?x%20y",
    "/100%/%2f, a/100%25/%2f",
    "/Ã©, a/%C3%A9",
    "HTTPS://My_Host.example:8/x, my_host.example:8/x",
    "//[::1]:8, [::1]:8/"
  })
  void followsALocation(String location, String target) throws IOException {
    assertThat(Server.redirected(BASE, location).uri()).hasToString("https://" + target);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://a/",
        "HTTP://a/",
        "file:///etc/passwd",
        "mailto:a",
        "//a:99999/",
        "//a b/"
      })
  void neverLeavesHttps(String location) {
    assertThatThrownBy(() -> Server.redirected(BASE, location)).hasMessageContaining("less secure");
  }

  @ParameterizedTest
  @CsvSource({
    "https://ann:secret@h/a?sig=secret, https://h/a",
    "https://secret@h/a#secret, https://h/a",
    "https://ann:se@cret@h/a, https://h/a",
    "https://ann:secret/secret@h/a, https://[...]h/a",
    "https://ann:12/secret@h/a, https://[...]h/a",
    "https://ann:secret#secret@h/a, https://[...]h/a",
    "https://ann:secret?secret@h/a, https://[...]",
    "https://h/a?to=a@b&sig=secret, https://[...]",
    "htps:/ann:secret@h/a, htps:/h/a",
    "ann:secret@h/a, h/a",
    "https//ann:secret@h/a, [...]h/a",
    "https://ann:secret2h/a, https://ann[...]",
    "https://h@ann:secret/a, https://ann[...]",
    "https://h/a&sig=secret, https://h/a[...]",
    "h/a?sig=secret, h/a",
    "http://[::1]:8/a, http://[::1]:8/a"
  })
  void showsNothingThatMayBeASecret(String given, String shown) {
    assertThat(Address.shown(given)).isEqualTo(shown);
  }
}
