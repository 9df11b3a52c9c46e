package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import java.io.IOException;

/** A file or a directory, as far as a check needs to know it. */
interface Content {
  boolean isDirectory() throws IOException;

  /** Returns a file's size. */
  long size() throws IOException;

  Cid cid(Profile profile) throws IOException;

  /** Returns the CID of a file as one raw block. */
  Cid rawCid() throws IOException;

  /** Returns the bytes of a file that fits one chunk. */
  byte[] bytes() throws IOException;
}
