package dev.wordprint.manifest;

import dev.wordprint.files.FileErrors;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.Finding.Status;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and hashes the files of entries. */
record FileChecks(
    Folder folder, Importer importer, boolean skipsMissing, @Nullable Unlisted unlisted) {
  /** So many at a time, so that the largest manifest needs no path for each entry at once. */
  private static final int BATCH = 8192;

  /** Returns one finding for each entry, in order. */
  List<Finding> run(List<Entry> entries) throws IOException {
    List<Finding> findings = new ArrayList<>(entries.size());
    for (int from = 0; from < entries.size(); from += BATCH) {
      findings.addAll(batch(entries.subList(from, Math.min(entries.size(), from + BATCH))));
    }
    return findings;
  }

  private List<Finding> batch(List<Entry> entries) throws IOException {
    Finding[] findings = new Finding[entries.size()];
    List<Folder.Found> found = new ArrayList<>();
    List<Path> paths = new ArrayList<>();
    for (int i = 0; i < findings.length; i++) {
      Entry entry = entries.get(i);
      try {
        Folder.Found file = entry.kind() == Entry.Kind.CID ? null : folder.locate(entry);
        if (file != null && unlisted != null) {
          unlisted.cover(entry, file.path());
        }
        if (file != null && entry.isChecksum()) {
          findings[i] = Checksums.check(entry, file.path(), importer);
        } else if (file != null) {
          found.add(file);
          paths.add(file.path());
        } else {
          findings[i] = absent(entry);
        }
      } catch (InterruptedIOException e) {
        throw e;
      } catch (IOException e) {
        findings[i] = new Finding(entry, Status.UNREADABLE, FileErrors.describe(e));
      } catch (IllegalArgumentException e) {
        findings[i] = new Finding(entry, Status.REFUSED, String.valueOf(e.getMessage()));
      }
    }
    List<Importer.Outcome> outcomes = importer.hashAll(paths);
    int next = 0;
    for (int i = 0; i < findings.length; i++) {
      if (findings[i] == null) {
        findings[i] = judged(entries.get(i), found.get(next).alias(), outcomes.get(next++));
      }
    }
    return Arrays.asList(findings);
  }

  private Finding absent(Entry entry) throws IOException {
    return Finding.absent(
        entry,
        skipsMissing,
        folder.placeOf(entry),
        entry.kind() == Entry.Kind.CID ? "" : folder.twinOf(entry));
  }

  private static Finding judged(Entry entry, String alias, Importer.Outcome outcome) {
    try {
      Importer.Content content = outcome.get();
      Entry.Kind kind = content.isDirectory() ? Entry.Kind.DIRECTORY : Entry.Kind.FILE;
      return Finding.of(entry, alias, kind, content.size(), content.cid());
    } catch (IOException e) {
      return new Finding(entry, Status.UNREADABLE, FileErrors.describe(e));
    }
  }
}
