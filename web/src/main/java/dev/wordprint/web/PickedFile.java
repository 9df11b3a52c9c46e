package dev.wordprint.web;

import dev.wordprint.Cid;
import dev.wordprint.Profile;
import dev.wordprint.manifest.Content;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.ContentHasher;
import dev.wordprint.unixfs.FileTree;
import dev.wordprint.unixfs.Leaf;
import dev.wordprint.unixfs.Link;
import dev.wordprint.unixfs.TreeLayout;
import dev.wordprint.wordlists.checks.Fingerprint;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * A file in the browser. The browser hashes its chunks, and the runtime builds the tree over them.
 */
final class PickedFile implements Content {
  private interface Sink {
    void take(byte[] piece) throws IOException;
  }

  private static final int DIGEST = 32;
  private static final int PIECE = 1 << 20;

  private final Host.Picked picked;
  private final Map<Profile, Link> links = new HashMap<>();

  PickedFile(Host.Picked picked) {
    this.picked = picked;
  }

  String path() {
    return picked.getPath();
  }

  @Override
  public boolean isDirectory() {
    return false;
  }

  @Override
  public long size() {
    return (long) picked.getSize();
  }

  @Override
  public Cid cid(Profile profile) throws IOException {
    return Cid.fromBytes(link(profile).cid());
  }

  Link link(Profile profile) throws IOException {
    Link link = links.get(profile);
    if (link == null) {
      link =
          Host.hasWebCrypto()
              ? hashedByBrowser(TreeLayout.of(profile))
              : hashedHere(TreeLayout.of(profile));
      links.put(profile, link);
    }
    return link;
  }

  @Override
  public Cid rawCid() throws IOException {
    MessageDigest sha256 = Fingerprint.sha256();
    readPieces(sha256::update);
    return Cid.fromBytes(TreeLayout.rawCid(sha256.digest()));
  }

  @Override
  public byte[] bytes() throws IOException {
    return arrived(Host.startReading(picked).read(Math.toIntExact(size())), size());
  }

  @Override
  public InputStream open() throws IOException {
    return new PickedStream(this, Host.startReading(picked));
  }

  /** An empty file is read too, as one empty piece: it may have grown. */
  private void readPieces(Sink sink) throws IOException {
    Host.Reading reading = Host.startReading(picked);
    long left = size();
    do {
      int length = (int) Math.min(left, PIECE);
      sink.take(arrived(reading.read(length), length));
      left -= length;
    } while (left > 0);
  }

  private Link hashedByBrowser(TreeLayout layout) throws IOException {
    Host.Reading reading = Host.startReading(picked);
    FileTree tree = new FileTree(layout, Blocks.NONE);
    int chunk = layout.chunkSize();
    int rest = (int) (size() % chunk);
    if (size() > rest) {
      addLeaves(reading, tree, new Leaf(layout, chunk), (int) (size() / chunk), chunk);
    }
    if (rest > 0 || size() == 0) {
      addLeaves(reading, tree, new Leaf(layout, rest), 1, rest);
    }
    return tree.root();
  }

  private void addLeaves(Host.Reading reading, FileTree tree, Leaf leaf, int count, int length)
      throws IOException {
    byte[] digests =
        arrived(
            reading.hash(count, length, array(leaf.before()), array(leaf.after())),
            (long) count * DIGEST);
    for (int at = 0; at < digests.length; at += DIGEST) {
      tree.addLeaves(List.of(leaf.link(Arrays.copyOfRange(digests, at, at + DIGEST))));
    }
  }

  private Link hashedHere(TreeLayout layout) throws IOException {
    ContentHasher hasher = new ContentHasher(layout, Blocks.NONE);
    readPieces(hasher::write);
    return hasher.finish();
  }

  private static Int8Array array(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return Int8Array.copyFromJavaArray(bytes);
  }

  byte[] arrived(JSPromise<@Nullable Int8Array> coming, long length) throws IOException {
    Int8Array bytes = coming.await();
    if (bytes == null || bytes.getLength() != length) {
      throw new IOException(
          "the browser cannot read "
              + Printable.escape(path())
              + ", which may have changed or moved; choose it again");
    }
    return bytes.copyToJavaArray();
  }
}
