package dev.wordprint.cli;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import java.io.IOException;
import java.io.InputStream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how files get their CIDs. */
final class HashOptions {
  @Option(
      names = "--profile",
      paramLabel = "P",
      description = "unixfs-v1-2025 (default), unixfs-v0-2015 (plain `ipfs add`) or kubo-cidv1.")
  Profile profile = Profile.UNIXFS_V1_2025;

  @Mixin WalkOptions walk = new WalkOptions();

  /** Returns the CID of a file, a directory or, for "-", standard input. */
  Cid cid(String name) throws IOException {
    return name.equals("-") ? cid(Input.open(name)) : walk.cid(profile, Arguments.path(name));
  }

  Cid cid(InputStream content) throws IOException {
    try (Progress progress = new Progress(0)) {
      return walk.importer(profile, progress).hash(content);
    }
  }
}
