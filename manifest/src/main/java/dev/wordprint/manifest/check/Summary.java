package dev.wordprint.manifest.check;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.wordlists.text.Printable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the findings of a check, and puts it into one line. A failure's summary ends with what
 * failed, so that its last words cannot be read as a pass.
 */
public final class Summary {
  private static final int MOST_NAMES = 3;
  private static final int MOST_HIDDEN = 20;

  private final Evidence evidence;

  /** By their normal names, since two lists may spell one name in two ways. */
  private final Map<String, String> failed = new LinkedHashMap<>();

  private long files;
  private long cids;
  private long skipped;
  private long undecided;

  Summary(Evidence evidence, List<Finding> findings) {
    this.evidence = evidence;
    for (Finding finding : findings) {
      Finding.Status status = finding.status();
      if (status == Finding.Status.UNCHECKED) {
        undecided++;
      } else if (status == Finding.Status.SKIPPED) {
        skipped++;
      } else if (status != Finding.Status.OK) {
        failed.putIfAbsent(EntryNames.normal(finding.entry().name()), finding.entry().name());
      } else if (finding.entry().kind() == Entry.Kind.CID) {
        cids++;
      } else {
        files++;
      }
    }
  }

  long failed() {
    return failed.size();
  }

  long files() {
    return files;
  }

  long cids() {
    return cids;
  }

  long skipped() {
    return skipped;
  }

  long undecided() {
    return undecided;
  }

  static String ofPhrase(Request request, Evidence.Subject subject) {
    boolean isSum = requireNonNull(request.phrase()).isChecksum();
    String name = Printable.escape(subject.name());
    return subject.isList()
        ? (isSum ? name + ": the checksum " : "the release phrase ")
            + subject.phrase()
            + "; no file was checked"
        : name + (isSum ? ": the checksum " : ": the phrase ") + subject.phrase();
  }

  /** Returns the note on hidden files that something does not cover, if there are any. */
  static List<String> ofHidden(String voucher, List<String> hidden) {
    return hidden.isEmpty()
        ? List.of()
        : List.of(voucher + " does not cover these hidden files: " + some(hidden, MOST_HIDDEN));
  }

  static String ofOtherRelease(String release) {
    return "no file of "
        + Printable.escape(release)
        + " was checked, so the manifest may be that of another release;"
        + " check the version and the phrase";
  }

  String ofFailures() {
    List<String> unlisted = evidence.unlisted();
    String others = counted(unlisted.size(), "file");
    if (failed.isEmpty()) {
      return genuine()
          + others
          + (unlisted.size() == 1 ? " is" : " are")
          + " not listed"
          + named(unlisted);
    }
    return genuine()
        + failed.size()
        + " of "
        + entries(failed.size() + files + cids + skipped + undecided)
        + " failed"
        + named(List.copyOf(failed.values()))
        + (unlisted.isEmpty() ? "" : ", and " + others + " not listed");
  }

  String ofUndecided() {
    return genuine() + entries(undecided) + " cannot be checked here";
  }

  String ofNothing() {
    return skipped > 0
        ? "none of the manifest's files is there, so nothing was checked; name their directory"
        : "the manifest has only CIDs, so no file was checked; if that is meant, name the manifest";
  }

  String ofPass() {
    return counted(files, "file")
        + (cids > 0 ? " and " + counted(cids, "CID") : "")
        + " checked"
        + (skipped > 0 ? ", " + skipped + " not there and skipped" : "")
        + ", no failures";
  }

  /** A phrase covers the CIDs, and not the words as they stand in the file. */
  private String genuine() {
    if (evidence.subject().phrase() == null || !evidence.subject().isList()) {
      return "";
    }
    return evidence.lists().stream().allMatch(one -> one.list().origin().disagreements().isEmpty())
        ? "the manifest is genuine, but "
        : "the manifest's CIDs are genuine, but ";
  }

  /** Having said what is genuine, the line must say what is not. */
  private String named(List<String> names) {
    return evidence.subject().phrase() == null ? "" : " (" + some(names) + ")";
  }

  /** Returns the first few names, safe to print, and how many more there are. */
  static String some(List<String> names) {
    return some(names, MOST_NAMES);
  }

  private static String some(List<String> names, int most) {
    int shown = Math.min(names.size(), most);
    return Printable.escape(String.join(", ", names.subList(0, shown)))
        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
  }

  private static String entries(long count) {
    return count + (count == 1 ? " entry" : " entries");
  }

  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
