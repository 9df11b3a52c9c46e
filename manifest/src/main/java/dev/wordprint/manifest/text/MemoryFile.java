package dev.wordprint.manifest.text;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.manifest.Content;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.ContentHasher;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.checks.Fingerprint;
import java.io.IOException;

/** A file in memory, such as a checksum file that came from a pipe. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MemoryFile(byte[] bytes) implements Content {
  @Override
  public boolean isDirectory() {
    return false;
  }

  @Override
  public long size() {
    return bytes.length;
  }

  @Override
  public Cid cid(Profile profile) throws IOException {
    ContentHasher hasher = new ContentHasher(TreeLayout.of(profile), Blocks.NONE);
    hasher.write(bytes);
    return Cid.fromBytes(hasher.finish().cid());
  }

  @Override
  public Cid rawCid() {
    return Cid.fromBytes(TreeLayout.rawCid(Fingerprint.sha256().digest(bytes)));
  }
}
