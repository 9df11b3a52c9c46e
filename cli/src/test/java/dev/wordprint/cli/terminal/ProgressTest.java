package dev.wordprint.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  private static final long SECOND = 1_000_000_000;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          52428800 | 209715200 | 10485760 | [#####---------------] 50.0 MiB of 200 MiB, 10.0 MiB/s, 15 s left
          1024 | 4294967296 | 1048576 | [--------------------] 1.0 KiB of 4.0 GiB, 1.0 MiB/s, 68 min left
          1024 | 2048 | 0 | [##########----------] 1.0 KiB of 2.0 KiB
          3072 | 0 | 512 | 3.0 KiB, 0.5 KiB/s
          """)
  void showsBytesRateAndTimeLeft(long done, long total, double rate, String line) {
    assertThat(Progress.line(done, total, rate)).isEqualTo(line);
  }

  @Test
  void theRateForgetsAFasterStart() {
    Rate rate = new Rate(0);
    assertThat(rate.perSecond(5 * SECOND, 5000)).isEqualTo(1000);
    assertThat(rate.perSecond(10 * SECOND, 5050)).isEqualTo(10);
  }
}
