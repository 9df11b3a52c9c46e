package dev.wordprint.manifest.check;

import dev.wordprint.Profile;
import dev.wordprint.files.FileNames;
import dev.wordprint.hashing.Importer;
import dev.wordprint.hashing.SmallFiles;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Header;
import dev.wordprint.manifest.text.Item;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Hashes a long manifest's small files on the spare cores, while the manifest is still being read.
 *
 * <p>It decides nothing. It only remembers which files it found intact under their entries' names,
 * and a check asks for that once the phrase has matched. Every other file is looked for and hashed
 * as if there had been no head start. Like the check, it follows no link and reads nothing outside
 * the folder.
 */
final class HeadStart implements BiConsumer<Header, Item>, AutoCloseable {
  /** Fewer entries are read before a thread would pay for itself. */
  private static final int FIRST_ENTRIES = 128;

  private final Path directory;
  private final Importer hashing;
  private final Map<Path, Item> intact = new ConcurrentHashMap<>();
  private final List<Thread> threads = new ArrayList<>();

  /** An empty element stops a thread. An interrupt would close a zip file system for everyone. */
  private final BlockingQueue<Optional<Item>> waiting = new LinkedBlockingQueue<>();

  private @Nullable Profile profile;
  private int entries;

  /** Takes the folder of the files, and the settings whose threads it may use. */
  HeadStart(Path directory, Importer hashing) {
    this.directory = directory;
    this.hashing = hashing;
  }

  /** Takes an entry that has just been read. Of several profiles, it keeps to the first. */
  @Override
  public void accept(Header header, Item item) {
    profile = profile == null ? header.profile() : profile;
    if (header.profile() == profile && item.kind() == Entry.Kind.FILE) {
      waiting.add(Optional.of(item));
      if (++entries == FIRST_ENTRIES) {
        start(new Importer(header.profile(), false, 1, null));
      }
    }
  }

  /** Tells whether there is anything to learn on the entries under a header. */
  boolean follows(Header header) {
    return header.profile() == profile && entries >= FIRST_ENTRIES;
  }

  /** Tells whether a real path was found to be a regular file. */
  boolean hasSeen(Path file) {
    return intact.containsKey(file);
  }

  /** Tells whether a file was found to have an entry's content. */
  boolean isIntact(Path file, Item item) {
    return item.equals(intact.get(file));
  }

  /** Stops the threads, and waits for them. What they have found stays known. */
  @Override
  public void close() {
    waiting.clear();
    for (int i = 0; i < threads.size(); i++) {
      waiting.add(Optional.empty());
    }
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    threads.clear();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void start(Importer settings) {
    for (int i = 1; i < hashing.threadCount(); i++) {
      Thread thread = new Thread(new Worker(settings), "words-head-start-" + i);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
  }

  private final class Worker implements Runnable {
    private final SmallFiles files;
    private @Nullable Path folderWithoutLinks;

    Worker(Importer settings) {
      files = new SmallFiles(settings);
    }

    @Override
    public void run() {
      try {
        Path root = directory.toRealPath();
        for (Optional<Item> next = waiting.take(); next.isPresent(); next = waiting.take()) {
          examine(root, next.get());
        }
      } catch (IOException | InterruptedException | RuntimeException | OutOfMemoryError stopped) {
        // The check does the rest, and reports what is wrong.
      }
    }

    private void examine(Path root, Item item) {
      if (!files.takes(item.size()) || EntryNames.escapes(item.name())) {
        return;
      }
      try {
        Path file = FileNames.resolve(root, item.name());
        if (!file.startsWith(root) || !hasNoLinks(file.getParent())) {
          return;
        }
        BasicFileAttributes found =
            Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (found.isRegularFile()
            && found.size() == item.size()
            && files.hash(file, found).equals(item.cid())) {
          intact.put(file, item);
        }
      } catch (IOException unreadable) {
        // The check comes to this file again, and reports it.
      }
    }

    private boolean hasNoLinks(@Nullable Path folder) throws IOException {
      if (folder == null
          || !(folder.equals(folderWithoutLinks) || folder.toRealPath().equals(folder))) {
        return false;
      }
      folderWithoutLinks = folder;
      return true;
    }
  }
}
