package dev.wordprint.manifest.place;

import dev.wordprint.Cid;
import dev.wordprint.files.FileErrors;
import dev.wordprint.hashing.Importer;
import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.text.CanonicalText;
import dev.wordprint.manifest.text.Digests;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Hashes files in the way that their entries ask for. {@link #compare} is the one comparison. */
public interface Hasher {
  /** One file that may stand for an entry. */
  record Job(Entry entry, Content file) {}

  /** Returns what each job came to, in order; for a checksum, its CID. Each is asked once. */
  List<Importer.Outcome> hashAll(List<Job> jobs) throws IOException;

  /** Returns the hasher that has a caller's content hash itself, one after another. */
  static Hasher ofContent(Listing list) {
    return jobs -> jobs.stream().<Importer.Outcome>map(job -> () -> hash(job, list)).toList();
  }

  private static Importer.Hashed hash(Job job, Listing list) throws IOException {
    Content file = job.file();
    Cid cid = job.entry().cid();
    if (list.isManifest()) {
      cid = file.cid(list.header().profile());
    } else if (!file.isDirectory()) {
      cid = Digests.cid(Digests.of(file, cid));
    }
    return new Importer.Hashed(cid, file.isDirectory(), file.size());
  }

  /** Returns one finding for each job, in order. A file that cannot be read is a finding too. */
  default List<Finding> check(List<Job> jobs) throws IOException {
    List<Finding> findings = new ArrayList<>(jobs.size());
    for (Importer.Outcome outcome : hashAll(jobs)) {
      Entry entry = jobs.get(findings.size()).entry();
      try {
        findings.add(compare(entry, outcome.get()));
      } catch (IOException e) {
        findings.add(unreadable(entry, e));
      }
    }
    return findings;
  }

  /** Returns the finding on a file that cannot be read, unless the check was cancelled. */
  static Finding unreadable(Entry entry, IOException cause) throws InterruptedIOException {
    if (cause instanceof InterruptedIOException interrupted) {
      throw interrupted;
    }
    return new Finding(entry, Finding.Status.UNREADABLE, FileErrors.describe(cause));
  }

  static Finding compare(Entry entry, Importer.Hashed found) {
    Entry.Kind kind = found.isDirectory() ? Entry.Kind.DIRECTORY : Entry.Kind.FILE;
    String change = change(entry, kind, found.size(), found.cid());
    return new Finding(
        entry, change.isEmpty() ? Finding.Status.OK : Finding.Status.CHANGED, change);
  }

  /** Returns how content differs from an entry, or an empty string. */
  static String change(Entry entry, Entry.Kind kind, long size, Cid cid) {
    if (kind != entry.kind()) {
      return "it is not a "
          + (entry.kind() == Entry.Kind.CID ? "given CID" : CanonicalText.key(entry.kind()));
    }
    if (size != entry.size().orElse(size)) {
      return "it has "
          + size
          + (size == 1 ? " byte" : " bytes")
          + ", not "
          + entry.size().getAsLong();
    }
    if (cid.equals(entry.cid())) {
      return "";
    }
    if (entry.isChecksum()) {
      return "its " + Digests.hashOf(cid) + " is now " + HexFormat.of().formatHex(cid.digest());
    }
    return "its CID is now "
        + cid
        + (kind == Entry.Kind.DIRECTORY
            ? "; a manifest that is written with --recursive can say which file changed"
            : "");
  }
}
