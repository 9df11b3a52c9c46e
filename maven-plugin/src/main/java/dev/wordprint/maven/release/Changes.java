package dev.wordprint.maven.release;

import static java.util.Objects.requireNonNullElse;

import dev.wordprint.maven.reactor.Artifacts;
import dev.wordprint.maven.reactor.Deployable;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.project.MavenProject;

/** Tells which goals changed a module's artifacts, from their paths, sizes and times. */
final class Changes {
  private final Map<MavenProject, Map<String, String>> stamps = new HashMap<>();

  /**
   * Returns what differs since the last call for a module, such as "rewrote app-1.0.jar"; nothing
   * on the first call.
   */
  List<String> in(MavenProject module) {
    Map<String, String> now = new TreeMap<>();
    for (Deployable artifact : Artifacts.present(module)) {
      File file = artifact.file().toFile();
      now.put(artifact.name(), file + ":" + file.length() + ":" + file.lastModified());
    }
    Map<String, String> before = requireNonNullElse(stamps.put(module, now), now);
    List<String> changes = new ArrayList<>();
    now.forEach(
        (name, stamp) -> {
          if (!stamp.equals(before.get(name))) {
            changes.add((before.containsKey(name) ? "rewrote " : "attached ") + name);
          }
        });
    before.keySet().stream()
        .filter(name -> !now.containsKey(name))
        .forEach(name -> changes.add("detached " + name));
    return changes;
  }
}
