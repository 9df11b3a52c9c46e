package dev.wordprint.maven.release;

import dev.wordprint.Cid;
import dev.wordprint.manifest.Manifest;
import java.util.HashMap;
import java.util.Map;
import org.apache.maven.project.MavenProject;

/** What a manifest says of artifacts: their CIDs, by their coordinates. */
record ListedArtifacts(Map<String, Cid> cids) {
  static ListedArtifacts of(Manifest manifest) {
    Map<String, Cid> cids = new HashMap<>();
    manifest
        .entries()
        .forEach(entry -> entry.artifact().ifPresent(artifact -> cids.put(artifact, entry.cid())));
    return new ListedArtifacts(cids);
  }

  /** Returns those that have a module's group, name and version. */
  ListedArtifacts within(MavenProject module) {
    String name = module.getGroupId() + ":" + module.getArtifactId() + ":";
    String version = ":" + module.getVersion();
    Map<String, Cid> own = new HashMap<>(cids);
    own.keySet().removeIf(artifact -> !artifact.startsWith(name) || !artifact.endsWith(version));
    return new ListedArtifacts(own);
  }

  boolean holdAll(ListedArtifacts others) {
    return cids.entrySet().containsAll(others.cids.entrySet());
  }

  /** Tells whether these hold all of some others, and no more of a module than those do. */
  boolean agreeOn(MavenProject module, ListedArtifacts others) {
    return holdAll(others) && within(module).equals(others.within(module));
  }
}
