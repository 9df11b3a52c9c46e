package dev.wordprint.maven.dependencies;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wordprint.maven.reactor.Deployable;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GateTest {
  /** Under -T, one thread may check and refuse the file that another is about to be given. */
  @Test
  void aFailureAlsoStopsAThreadThatFindsNothingWaiting(@TempDir Path folder) {
    Gate gate = new Gate(List.of(), null, false);
    gate.checkIfCodeWaits();
    Deployable jar = new Deployable("ex", "lib", "1", "jar", "", folder.resolve("lib-1.jar"));
    Inventory arrived = new Inventory();
    arrived.add(new Resolved(jar, "1", Resolved.Origin.OUTSIDE), Inventory.Duty.MUST_LIST);
    assertThatThrownBy(() -> gate.check(arrived)).hasMessageContaining("lib-1.jar");
    assertThatThrownBy(gate::checkIfCodeWaits).hasMessageContaining("lib-1.jar");
  }
}
