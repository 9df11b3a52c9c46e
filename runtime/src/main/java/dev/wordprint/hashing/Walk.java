package dev.wordprint.hashing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.files.FileErrors;
import dev.wordprint.files.FileNames;
import dev.wordprint.unixfs.Blocks;
import dev.wordprint.unixfs.Directory;
import dev.wordprint.unixfs.Link;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hashes files and directories. It works off a stack in batches and does not recurse, so no depth
 * of folders overflows a thread's stack, and the threads share small files from any of them.
 */
final class Walk {
  private static final int BATCH = 4096;

  /** A path on its way to a link. */
  static final class Item implements Importer.Outcome {
    private final Path path;
    private final @Nullable Item parent;
    private final Item top;
    private @Nullable BasicFileAttributes attributes;
    private @Nullable List<Path> entries;
    private List<Directory.Child> children = List.of();
    private int expected;
    private boolean isDirectory;
    private @Nullable Link link;

    /** Of a top item, the first failure at or below it. */
    private volatile @Nullable IOException failure;

    Item(Path path, @Nullable Item parent) {
      this.path = path;
      this.parent = parent;
      top = parent == null ? this : parent.top;
    }

    @Override
    public Importer.Hashed get() throws IOException {
      IOException failed = failure;
      if (failed != null) {
        throw failed;
      }
      return new Importer.Hashed(
          Cid.fromBytes(requireNonNull(link).cid()), isDirectory, link.fileSize());
    }
  }

  private final Importer settings;
  private final Workers workers;
  private final FileHashing files;
  private final Deque<Item> waiting = new ArrayDeque<>();

  Walk(Importer settings) {
    this.settings = settings;
    workers = new Workers(settings);
    files = new FileHashing(settings.layout(), workers);
  }

  /** Returns what each path came to. If one is itself a symbolic link, it is followed. */
  List<Importer.Outcome> run(List<FoundPath> paths) throws IOException {
    List<Importer.Outcome> tops = new ArrayList<>(paths.size());
    for (FoundPath found : paths) {
      Item top = new Item(found.path(), null);
      top.attributes = found.seen();
      tops.add(top);
      waiting.addLast(top);
    }
    while (!waiting.isEmpty()) {
      Item[] batch = new Item[Math.min(BATCH, waiting.size())];
      for (int i = 0; i < batch.length; i++) {
        batch[i] = waiting.removeFirst();
      }
      workers.forEach(
          batch.length,
          new Workers.Turn() {
            @Override
            public void run(int index, ChunkHasher hasher) throws IOException {
              attempt(batch[index], hasher);
            }
          });
      for (Item item : batch) {
        attempt(item, null);
      }
    }
    return tops;
  }

  /** Takes the step that threads share if there is a hasher, else the one that follows in order. */
  private void attempt(Item item, @Nullable ChunkHasher hasher) throws InterruptedIOException {
    try {
      if (item.top.failure == null && hasher != null) {
        examine(item, hasher);
      } else if (item.top.failure == null) {
        conclude(item);
      }
    } catch (IOException e) {
      Workers.requireRunning();
      item.top.failure = FileErrors.naming(item.path, e);
    }
  }

  private void examine(Item item, ChunkHasher hasher) throws IOException {
    BasicFileAttributes attributes =
        item.parent == null
            ? new FoundPath(item.path, item.attributes).attributes()
            : Files.readAttributes(item.path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    item.attributes = null;
    if (attributes.isDirectory()) {
      item.entries = settings.entries(item.path);
    } else if (attributes.isSymbolicLink()) {
      item.link =
          Directory.symlink(settings.layout(), FileNames.linkTarget(item.path), Blocks.NONE);
    } else if (files.isSmall(attributes.size())) {
      item.link = files.small(item.path, attributes, hasher);
    } else {
      item.attributes = attributes;
    }
  }

  private void conclude(Item item) throws IOException {
    if (item.attributes != null) {
      item.link = files.large(item.path, item.attributes);
    } else if (item.entries != null) {
      item.isDirectory = true;
      item.expected = item.entries.size();
      item.children = new ArrayList<>(item.expected);
      for (Path entry : item.entries) {
        waiting.addFirst(new Item(entry, item));
      }
      item.entries = null;
    }
    for (Item done = item;
        done != null && done.children.size() == done.expected;
        done = done.parent) {
      if (done.isDirectory) {
        done.link =
            Directory.seal(settings.layout(), done.path.toString(), done.children, Blocks.NONE);
        done.children = List.of();
      }
      if (done.parent != null) {
        done.parent.children.add(
            new Directory.Child(
                FileNames.nameOf(done.path).getBytes(UTF_8), requireNonNull(done.link)));
      }
    }
  }
}
