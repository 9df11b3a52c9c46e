package dev.wordprint.unixfs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wordprint.Cid;
import dev.wordprint.files.FileErrors;
import dev.wordprint.files.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;

/** One run of hashing: reads files, directories and streams, and shares the work among threads. */
final class Walk implements AutoCloseable {
  /** A stream's chunks must wait in memory; this many at most. */
  private static final int MAX_STREAM_CHUNKS = 8;

  final Workers workers;

  private final Importer settings;
  private final Shape shape;

  @SuppressWarnings("ThreadLocalUsage") // The buffers go when this run does.
  private final ThreadLocal<Leaf> leaves = new ThreadLocal<>();

  Walk(Importer settings) {
    this.settings = settings;
    shape = Shape.of(settings.profile());
    workers =
        new Workers(
            settings.threads() > 0
                ? settings.threads()
                : Runtime.getRuntime().availableProcessors());
  }

  Importer.Content top(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    Link link = entry(path, attributes);
    return new Importer.Content(
        Cid.fromBytes(link.cid()), attributes.isDirectory(), link.fileSize());
  }

  Link stream(InputStream in) throws IOException {
    FileTree tree = new FileTree(shape);
    List<byte[]> buffers = new ArrayList<>();
    int[] lengths = new int[MAX_STREAM_CHUNKS];
    boolean ended = false;
    for (boolean first = true; !ended; first = false) {
      int count = 0;
      while (count < lengths.length && !ended) {
        if (count == buffers.size()) {
          buffers.add(new byte[shape.chunkSize()]);
        }
        lengths[count] = in.readNBytes(buffers.get(count), 0, shape.chunkSize());
        ended = lengths[count] < shape.chunkSize();
        // Only an empty file has an empty chunk.
        count += lengths[count] > 0 || (first && count == 0) ? 1 : 0;
      }
      tree.addLeaves(workers.map(count, i -> chunk(buffers.get(i), lengths[i])));
    }
    return tree.root();
  }

  @Override
  public void close() {
    workers.close();
    leaves.remove();
  }

  private Link entry(Path path, BasicFileAttributes attributes) throws IOException {
    if (attributes.isRegularFile()) {
      return file(path, attributes);
    }
    if (attributes.isDirectory()) {
      return directory(path);
    }
    if (attributes.isSymbolicLink()) {
      Protobuf data =
          new Protobuf()
              .number(Node.TYPE, Node.SYMLINK)
              .bytes(Node.DATA, FileNames.linkTarget(path));
      return new Node().data(data).seal(shape, 0);
    }
    throw new FileSystemException(
        path.toString(),
        null,
        "is a pipe, socket or device, which has no fixed content; give a regular file");
  }

  private Link directory(Path path) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(path)) {
      listing.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    if (!settings.hidden()) {
      entries.removeIf(entry -> String.valueOf(entry.getFileName()).startsWith("."));
    }
    return Directory.seal(shape, path, workers.map(entries.size(), i -> child(entries.get(i))));
  }

  private Directory.Child child(Path path) throws IOException {
    BasicFileAttributes attributes =
        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    return new Directory.Child(FileNames.nameOf(path).getBytes(UTF_8), entry(path, attributes));
  }

  private Link file(Path path, BasicFileAttributes before) throws IOException {
    long size = before.size();
    Link root;
    try (FileChannel channel = FileChannel.open(path)) {
      root =
          size <= shape.chunkSize() ? chunk(path, channel, 0, size) : chunks(path, channel, size);
    } catch (IOException e) {
      throw FileErrors.naming(path, e);
    }
    BasicFileAttributes after = Files.readAttributes(path, BasicFileAttributes.class);
    if (after.size() != size
        || !after.lastModifiedTime().equals(before.lastModifiedTime())
        || !Objects.equals(after.fileKey(), before.fileKey())) {
      throw changed(path);
    }
    return root;
  }

  private Link chunks(Path path, FileChannel channel, long size) throws IOException {
    FileTree tree = new FileTree(shape);
    long span = (long) shape.width() * shape.chunkSize();
    for (long offset = 0; offset < size; offset += span) {
      long start = offset;
      int count = (int) ((Math.min(span, size - start) - 1) / shape.chunkSize()) + 1;
      tree.addLeaves(
          workers.map(
              count, i -> chunk(path, channel, start + (long) i * shape.chunkSize(), size)));
    }
    return tree.root();
  }

  private Link chunk(Path path, FileChannel channel, long start, long size) throws IOException {
    long end = Math.min(size, start + shape.chunkSize());
    // Asking for one byte past the end shows a file that holds more than its size says.
    long asked = end == size ? end + 1 : end;
    Leaf leaf = leaf();
    leaf.start((int) (end - start));
    long at = start;
    do {
      leaf.buffer.clear().limit((int) Math.min(leaf.buffer.capacity(), asked - at));
      int count = Math.max(0, channel.read(leaf.buffer, at));
      at += count;
      if (at > end || (count == 0 && at < end)) {
        throw changed(path);
      }
      leaf.update(leaf.buffer.array(), count);
    } while (at < end);
    return finish(leaf);
  }

  private Link chunk(byte[] bytes, int length) {
    Leaf leaf = leaf();
    leaf.start(length);
    leaf.update(bytes, length);
    return finish(leaf);
  }

  private Leaf leaf() {
    Leaf leaf = leaves.get();
    if (leaf == null) {
      leaf = new Leaf(shape);
      leaves.set(leaf);
    }
    return leaf;
  }

  private Link finish(Leaf leaf) {
    Link link = leaf.finish();
    LongConsumer progress = settings.progress();
    if (progress != null) {
      progress.accept(link.fileSize());
    }
    return link;
  }

  private static IOException changed(Path path) {
    return new FileSystemException(
        path.toString(),
        null,
        "changed while it was being hashed; run again once nothing writes to it");
  }
}
