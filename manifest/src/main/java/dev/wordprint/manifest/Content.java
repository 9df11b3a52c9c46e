package dev.wordprint.manifest;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * A file or a directory that is no {@link java.nio.file.Path}, such as one in a browser or an
 * archive. A check asks only for what it needs.
 */
public interface Content {
  /**
   * {@return whether it is a directory}
   *
   * @throws IOException if that cannot be found out
   */
  boolean isDirectory() throws IOException;

  /**
   * {@return a file's size}
   *
   * @throws IOException if that cannot be found out
   */
  long size() throws IOException;

  /**
   * {@return its CID}
   *
   * @param profile how to build the DAG
   * @throws IOException if it cannot be read
   */
  Cid cid(Profile profile) throws IOException;

  /**
   * {@return the CID of a file as one raw block}
   *
   * @throws IOException if it cannot be read
   */
  Cid rawCid() throws IOException;

  /**
   * {@return the bytes of a file that fits one chunk}
   *
   * @throws IOException if it cannot be read
   */
  byte[] bytes() throws IOException;

  /**
   * {@return a file from its start, which tells {@link Verifier#ofFiles} what it is} This reads
   * {@link #bytes}; override it for files of any size.
   *
   * @throws IOException if it cannot be read
   */
  default InputStream open() throws IOException {
    return new ByteArrayInputStream(bytes());
  }
}
