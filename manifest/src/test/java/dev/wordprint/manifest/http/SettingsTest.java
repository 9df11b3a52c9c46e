package dev.wordprint.manifest.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading proxy variables, {@code .netrc}, headers and dates. Nothing here connects. */
class SettingsTest {
  private static String proxy(String address, String variables) {
    Map<String, String> environment = new HashMap<>();
    for (String variable : variables.split(";", 0)) {
      environment.put(variable.split("=", -1)[0], variable.split("=", -1)[1]);
    }
    return new Proxies(environment)
        .of(Address.parse(address).orElseThrow())
        .proxy()
        .toString()
        .replace("/<unresolved>", "");
  }

  @ParameterizedTest
  @CsvSource({
    "https://h, HTTPS_PROXY=p:1;all_proxy=q:2, HTTP @ p:1",
        "https://h, http_proxy=p:1;ALL_PROXY=http://q:2/, HTTP @ q:2",
    "https://h, https_proxy=;HTTPS_PROXY=my_proxy, HTTP @ my_proxy:1080",
        "http://h, HTTP_PROXY=p:1, DIRECT",
    "http://h, all_proxy=socks5h://p:1, SOCKS @ p:1",
        "http://a.ipfs.localhost:8, no_proxy=, HTTP @ localhost:8"
  })
  void choosesAProxyAsCurlDoes(String address, String variables, String chosen) {
    assertThat(proxy(address, variables)).isEqualTo(chosen);
  }

  @ParameterizedTest
  @CsvSource({
    "example.org, *, true",
    "a.example.org, 'x, .example.org', true",
    "example.org., EXAMPLE.org, true",
    "example.org, ample.org, false",
    "example.org:8, example.org:8, true",
    "example.org:8, example.org:9, false",
    "10.1.2.3, 10.0.0.0/8, true",
    "11.1.2.3, 10.0.0.0/8, false",
    "10.1.2.3, 2.3, false",
    "10.1.2.3, 10.1.2.3, true",
    "[::1], ::1, true",
    "[fd00::1], fd00::/8, true",
    "[fd00::1], 0.0.0.0/0, false"
  })
  void exemptsNamesAndRanges(String host, String exempt, boolean isDirect) {
    assertThat(proxy("https://" + host, "https_proxy=p:1;no_proxy=" + exempt))
        .isEqualTo(isDirect ? "DIRECT" : "HTTP @ p:1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"https://ann:secret@p:1", "ann:se/secret@p", "socks5://ann:secret@p"})
  void namesAProxyThatCannotBeUsedByItsVariable(String value) {
    assertThatThrownBy(() -> proxy("https://h", "all_proxy=" + value))
        .hasMessageContaining("all_proxy")
        .hasMessageNotContaining("secret");
  }

  @Test
  void readsNetrc() {
    Netrc netrc =
        new Netrc(
            """
            # machine a login commented
            machine A login ann password "two \\"words\\"" account x
            macdef init
            machine b login macro

            machine b
              password #machine
              login bob
            machine b login eve password other
            default login anonymous
            """);
    assertThat(netrc.login("a", "")).contains("ann:two \"words\"");
    assertThat(netrc.login("b", "")).contains("bob:#machine");
    assertThat(netrc.login("b", "eve")).contains("eve:other");
    assertThat(netrc.login("c", "")).isEmpty();
    assertThat(netrc.login(Netrc.DEFAULT, "")).contains("anonymous:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "secret",
        "Bearer secret: x",
        "A: secret\r\nB: c",
        "Host: secret",
        "secret:",
        "A: secreté"
      })
  void refusesAHeaderWithoutShowingIt(String header) {
    assertThatThrownBy(() -> RequestHeader.parse(header))
        .hasMessageStartingWith("a header is")
        .hasMessageNotContaining("secret");
  }

  @ParameterizedTest
  @CsvSource({
    "7, 7", "'Wed, 06 Nov 2030 08:49:37 GMT', 7", "'Wednesday, 06-Nov-30 08:49:37 GMT', 7",
        "'Wed Nov  6 08:49:37 2030', 7",
    "'Sunday, 06-Nov-94 08:49:37 GMT', 0", "soon,", "'',", "-1,"
  })
  void readsRetryAfterByTheServersClock(String value, Long seconds) {
    Map<String, String> headers =
        Map.of("Retry-After", value, "Date", "Wed, 06 Nov 2030 08:49:30 GMT");
    assertThat(new Response(503, headers::get, InputStream.nullInputStream()).retryAfter())
        .isEqualTo(seconds == null ? null : Duration.ofSeconds(seconds));
  }
}
