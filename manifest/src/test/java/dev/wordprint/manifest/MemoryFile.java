package dev.wordprint.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.UnixFs;
import java.io.IOException;

/** Content as a caller of the library would supply it. */
class MemoryFile implements Content {
  private final byte[] bytes;

  MemoryFile(byte[] bytes) {
    this.bytes = bytes;
  }

  static MemoryFile of(String text) {
    return new MemoryFile(text.getBytes(UTF_8));
  }

  @Override
  public boolean isDirectory() {
    return false;
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public long size() {
    return bytes.length;
  }

  @Override
  public Cid cid(Profile profile) throws IOException {
    return UnixFs.of(profile).withThreads(1).cid(open());
  }

  @Override
  public Cid rawCid() throws IOException {
    return cid(Profile.UNIXFS_V1_2025);
  }
}
