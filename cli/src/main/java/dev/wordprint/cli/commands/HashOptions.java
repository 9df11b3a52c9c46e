package dev.wordprint.cli.commands;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.cli.terminal.Arguments;
import dev.wordprint.cli.terminal.Input;
import dev.wordprint.cli.terminal.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how files get their CIDs. */
final class HashOptions {
  @Option(
      names = "--profile",
      paramLabel = "P",
      description = "unixfs-v1-2025 (default), unixfs-v0-2015 (plain `ipfs add`) or kubo-cidv1.")
  @Nullable Profile profile;

  @Mixin WalkOptions walk = new WalkOptions();

  /** Returns the CID of a file, a directory or, for "-", standard input. */
  Cid cid(String name) throws IOException {
    if (name.equals("-")) {
      return cid(Input.open(name));
    }
    Path path = Arguments.input(name);
    try (Progress progress = Progress.of(List.of(path))) {
      return walk.unixFs(profile(), progress).cid(path);
    }
  }

  Cid cid(InputStream content) throws IOException {
    try (Progress progress = new Progress(0)) {
      return walk.unixFs(profile(), progress).cid(content);
    }
  }

  Profile profile() {
    return profile == null ? Profile.UNIXFS_V1_2025 : profile;
  }
}
