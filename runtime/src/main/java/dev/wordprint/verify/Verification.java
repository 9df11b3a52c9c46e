package dev.wordprint.verify;

import static java.util.Objects.requireNonNull;

import dev.wordprint.DecodeException;
import dev.wordprint.files.FileErrors;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.ManifestFile;
import dev.wordprint.unixfs.Importer;
import dev.wordprint.verify.Finding.Status;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The findings on every entry of a manifest, in its order. An entry may fail in two ways. */
public record Verification(List<Finding> findings) {
  /** What to say after a pass without a release phrase. */
  public static final String CAVEAT =
      "This shows that the files are consistent with the manifest, not where either came from";

  /**
   * Hashes the files again and reads the words.
   *
   * @param skipsMissing whether a file that is not there is no failure
   * @param threads 0 for one on each core
   */
  public static Verification of(
      ManifestFile file,
      Locator locator,
      boolean skipsMissing,
      int threads,
      @Nullable LongConsumer progress)
      throws IOException {
    Manifest manifest = file.manifest();
    Map<String, Finding> contents = new HashMap<>();
    List<Entry> present = new ArrayList<>();
    List<Locator.Found> paths = new ArrayList<>();
    for (Entry entry : manifest.entries()) {
      try {
        if (entry.kind() != Entry.Kind.NAME) {
          paths.add(locator.locate(entry));
          present.add(entry);
        }
      } catch (NoSuchFileException e) {
        String place = "there is no " + Printable.escape(String.valueOf(e.getFile()));
        contents.put(
            entry.name(),
            new Finding(
                entry,
                skipsMissing ? Status.SKIPPED : Status.MISSING,
                skipsMissing ? "" : place,
                null));
      } catch (IOException e) {
        contents.put(
            entry.name(), new Finding(entry, Status.UNREADABLE, FileErrors.describe(e), null));
      } catch (IllegalArgumentException e) {
        contents.put(
            entry.name(), new Finding(entry, Status.REFUSED, String.valueOf(e.getMessage()), null));
      }
    }
    List<Importer.Outcome> outcomes =
        new Importer(manifest.profile(), manifest.hidden(), threads, progress)
            .hashAll(paths.stream().map(Locator.Found::path).toList());
    for (int i = 0; i < present.size(); i++) {
      contents.put(
          present.get(i).name(), compare(present.get(i), paths.get(i).alias(), outcomes.get(i)));
    }
    List<Finding> findings = new ArrayList<>();
    for (Entry entry : manifest.entries()) {
      Finding content =
          contents.getOrDefault(
              entry.name(), new Finding(entry, Status.OK, "the words spell this CID", null));
      String disagreement =
          disagreement(manifest, entry, requireNonNull(file.written().get(entry.name())));
      if (disagreement.isEmpty() || content.status().isFailure()) {
        findings.add(content);
      }
      if (!disagreement.isEmpty()) {
        findings.add(new Finding(entry, Status.DISAGREES, disagreement, null));
      }
    }
    return new Verification(findings);
  }

  public List<Finding> failures() {
    return findings.stream().filter(finding -> finding.status().isFailure()).toList();
  }

  /** Tells whether nothing failed and, unless the manifest has only CIDs, a file was checked. */
  public boolean passed() {
    return failures().isEmpty() && (files(Status.OK) > 0 || files(Status.SKIPPED) == 0);
  }

  public String summary() {
    long entries = findings.stream().map(Finding::entry).distinct().count();
    if (!failures().isEmpty()) {
      return failures().stream().map(Finding::entry).distinct().count()
          + " of "
          + entries
          + (entries == 1 ? " entry" : " entries")
          + " failed";
    }
    if (!passed()) {
      return "none of the manifest's files is there, so nothing was checked; name their directory";
    }
    long cids = entries - files(Status.OK) - files(Status.SKIPPED);
    return counted(files(Status.OK), "file")
        + (cids > 0 ? " and " + counted(cids, "CID") : "")
        + " checked"
        + (files(Status.SKIPPED) > 0 ? ", " + files(Status.SKIPPED) + " not there and skipped" : "")
        + ", no failures";
  }

  private long files(Status status) {
    return findings.stream()
        .filter(finding -> finding.status() == status && finding.entry().kind() != Entry.Kind.NAME)
        .count();
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static Finding compare(Entry entry, String alias, Importer.Outcome outcome) {
    Importer.Content content;
    try {
      content = outcome.get();
    } catch (IOException e) {
      return new Finding(entry, Status.UNREADABLE, FileErrors.describe(e), null);
    }
    String change = "";
    if (content.isDirectory() != (entry.kind() == Entry.Kind.DIRECTORY)) {
      change = "it is not a " + entry.kind().key();
    } else if (content.size() != entry.size()) {
      change = "it has " + counted(content.size(), "byte") + ", not " + entry.size();
    } else if (!content.cid().equals(entry.cid())) {
      change = "its CID is now " + content.cid();
    }
    return new Finding(
        entry,
        change.isEmpty() ? Status.OK : Status.CHANGED,
        alias.isEmpty()
            ? change
            : "found as " + Printable.escape(alias) + (change.isEmpty() ? "" : "; " + change),
        content.cid().equals(entry.cid()) ? null : content.cid());
  }

  private static String disagreement(Manifest manifest, Entry entry, ManifestFile.Written written) {
    String place = "the words at line " + written.line();
    try {
      boolean agrees =
          Arrays.equals(manifest.codec().decode(written.words()), entry.cid().toBytes());
      return agrees ? "" : place + " do not spell the entry's CID; fetch the manifest again";
    } catch (DecodeException e) {
      return place + " do not spell the entry's CID: " + e.getMessage();
    }
  }
}
