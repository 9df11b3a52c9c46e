package dev.wordprint.web;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.manifest.Content;
import java.io.IOException;

/**
 * A directory in the browser, which hides links and empty folders. Its CID depends on those, so it
 * can be neither passed nor failed.
 */
record PickedFolder() implements Content {
  static final String WHY =
      "a browser does not show a folder's links and empty folders, which its CID depends on; use"
          + " the words command, or ask for a manifest written with --recursive";

  @Override
  public boolean isDirectory() {
    return true;
  }

  @Override
  public long size() {
    return 0;
  }

  @Override
  public Cid cid(Profile profile) throws IOException {
    throw new IOException(WHY);
  }

  @Override
  public Cid rawCid() throws IOException {
    throw new IOException(WHY);
  }

  @Override
  public byte[] bytes() throws IOException {
    throw new IOException(WHY);
  }
}
