package dev.wordprint.web;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.Finding.Status;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts a verification into a downloader's words. Only the library's pass can be green. Of the rest,
 * red is for what was found wrong, and not for what the user has yet to give.
 *
 * @param paths those of the chosen files
 * @param maySkip whether the box for passing over missing files can be ticked
 */
record Headlines(Verification result, Given given, List<String> paths, boolean maySkip) {
  private static final int MOST_NAMES = 3;
  private static final String NO_MANIFEST = "Not confirmed. Is the manifest missing?";
  private static final String ADD_MANIFEST =
      "the manifest, the publisher's list of the files. Its name ends in .words, or is like"
          + " SHA256SUMS.";

  Headline headline() {
    PhraseMatch match = result.phrase().orElse(null);
    return switch (result.outcome()) {
      case PASSED -> passed();
      case FAILED -> match == null || match.matches() ? failed() : unmatched(match);
      case UNFIT -> unfit();
      case UNDECIDED ->
          new Headline(
              Tone.OPEN,
              "Not everything can be checked here",
              "A browser cannot check "
                  + some(entries(Status.UNCHECKED))
                  + ". Nothing else failed. The words command can check it all.");
    };
  }

  private Headline passed() {
    if (!result.isOfListing()) {
      return new Headline(
          Tone.PASS,
          "The file is the one that the " + given.noun() + " names",
          Printable.escape(result.subject()) + " is unchanged.");
    }
    List<String> skipped = entries(Status.SKIPPED);
    List<String> checked = List.copyOf(result.files().keySet());
    List<String> sentences = new ArrayList<>();
    say(sentences, "Checked against " + some(result.listings()) + ": ", checked);
    say(sentences, "Listed, but not here: ", skipped);
    say(sentences, "Not checked: ", lookAlikesFirst(result.unchecked(), checked));
    String detail = String.join(" ", sentences);
    String files = result.unchecked().isEmpty() ? "The files" : "The listed files";
    return given == Given.NOTHING
        ? new Headline(
            Tone.OPEN, "The files match their list, but no phrase vouches for it", detail)
        : new Headline(Tone.PASS, files + " are those that the " + given.noun() + " names", detail);
  }

  /**
   * Only a few are named, and {@code app-1.jar} is the one that could be taken for {@code app.jar}.
   */
  private static List<String> lookAlikesFirst(List<String> others, List<String> checked) {
    Set<String> stems = new HashSet<>(checked.stream().map(Headlines::stem).toList());
    List<String> sorted = new ArrayList<>(others);
    sorted.sort(Comparator.comparing(path -> !stems.contains(stem(path))));
    return sorted;
  }

  private static String stem(String path) {
    return path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?s)[-_. (\\d].*", "");
  }

  private Headline failed() {
    if (!result.isOfListing()
        && result.failures().isEmpty()
        && result.unlisted().stream()
            .allMatch(path -> path.contains("/") || result.files().containsKey(path))) {
      return new Headline(
          Tone.ASK,
          "Which file is the " + given.noun() + " for?",
          "It is that of "
              + Printable.escape(result.subject())
              + ", and says nothing of "
              + some(result.unlisted())
              + ". Choose only the file that you mean.");
    }
    boolean areOnlyAbsent =
        result.unlisted().isEmpty()
            && result.failures().stream().allMatch(found -> found.status() == Status.MISSING);
    if (!areOnlyAbsent) {
      return new Headline(Tone.FAIL, "The check failed", faults());
    }
    List<String> missing = entries(Status.MISSING);
    return result.files().isEmpty()
        ? new Headline(
            Tone.ASK,
            "The files to check are missing",
            "Add the files that are listed in " + some(result.listings()) + ".")
        : new Headline(
            Tone.ASK,
            "Some listed files are missing",
            "Add "
                + some(missing)
                + (maySkip
                    ? ", or tick “Pass over files that I did not download”."
                    : ". If you did not download them all, remove the folder and use “Add a"
                        + " folder”."));
  }

  private String faults() {
    List<String> faults = new ArrayList<>();
    List<String> changed = files(Status.CHANGED);
    String list = some(result.listings());
    say(faults, "Changed: ", changed);
    say(
        faults,
        result.isOfListing()
            ? "Not listed in " + list + ": "
            : "Not named by the " + given.noun() + ": ",
        result.unlisted());
    say(faults, "Cannot be read: ", files(Status.UNREADABLE));
    say(faults, "Missing: ", entries(Status.MISSING));
    say(faults, "Listed with a name that is not safe: ", entries(Status.REFUSED));
    say(faults, "The list contradicts itself about ", entries(Status.DISAGREES));
    List<String> replaced = withIntactCopy(changed);
    say(
        faults,
        "An intact copy is here, so remove the old one, here and from your disk: ",
        replaced);
    if (changed.size() > replaced.size()) {
      faults.add("Do not use a changed file. Download it again, or ask the publisher.");
    } else if (changed.isEmpty() && !result.unlisted().isEmpty()) {
      faults.add("Remove what does not belong to the release.");
    }
    return faults.isEmpty() ? "The list of files says why." : String.join(" ", faults);
  }

  private List<String> withIntactCopy(List<String> changed) {
    Map<String, Finding> files = result.files();
    Set<Entry> intact = new HashSet<>();
    for (Finding found : files.values()) {
      if (found.status() == Status.OK) {
        intact.add(found.entry());
      }
    }
    return changed.stream()
        .filter(path -> files.containsKey(path) && intact.contains(files.get(path).entry()))
        .toList();
  }

  private Headline unmatched(PhraseMatch match) {
    return switch (match.verdict()) {
      case SLIP -> slip(match);
      case DIFFERENT -> different();
      case UNCHECKABLE ->
          new Headline(
              Tone.ASK,
              "This " + given.noun() + " cannot be used here",
              "The " + given.noun() + " " + match + ".");
      default ->
          new Headline(
              Tone.ASK,
              "Is the phrase complete and right?",
              "It cannot be read yet, so nothing was checked. Compare it word by word with the"
                  + " one that you were given.");
    };
  }

  /**
   * The right word is not told: it may be known only from the files, which are yet to be trusted.
   */
  private static Headline slip(PhraseMatch match) {
    List<String> places =
        match.changes().stream().map(change -> "" + change.position()).distinct().toList();
    return new Headline(
        Tone.ASK,
        (places.size() == 1 ? "Is there a slip in word " : "Are there slips in words ")
            + String.join(" and ", places)
            + "?",
        "The rest of the phrase fits. Compare it with the one that you were given. Nothing is"
            + " checked until it is right.");
  }

  private Headline different() {
    String subject = Printable.escape(result.subject());
    if (given == Given.CHECKSUM) {
      boolean isOne = paths.contains(result.subject());
      return new Headline(
          Tone.FAIL,
          "The checksum does not match",
          isOne
              ? subject + " is not the file that the checksum names. Do not use it."
              : "None of " + subject + " is the file that the checksum names. Do not use them.");
    }
    return result.isOfListing()
        ? new Headline(
            Tone.FAIL,
            "The phrase does not match",
            subject
                + " is not the list of files that the phrase names. It is of another release, or"
                + " was changed, so do not use these files. If the phrase is meant for one file,"
                + " choose that file alone.")
        : new Headline(
            Tone.ASK,
            NO_MANIFEST,
            "The phrase does not fit "
                + subject
                + " alone. Add "
                + ADD_MANIFEST
                + " If there is none, this is another file or a changed one, so do not use it.");
  }

  private Headline unfit() {
    if (result.isOfListing()) {
      return new Headline(Tone.OPEN, "Nothing was checked", "The reason: " + result + ".");
    }
    boolean hasFolder = paths.stream().anyMatch(path -> path.contains("/"));
    return switch (given) {
      case NOTHING ->
          new Headline(
              Tone.ASK,
              "Nothing was checked yet",
              "Enter the phrase or the checksum, or add " + ADD_MANIFEST);
      case CHECKSUM ->
          new Headline(
              Tone.ASK,
              "Which file is the checksum for?",
              "A checksum names one file. Choose that file alone, and not its folder.");
      case PHRASE ->
          new Headline(
              Tone.ASK,
              NO_MANIFEST,
              "Nothing was checked. Add "
                  + ADD_MANIFEST
                  + " If the phrase is meant for one file, choose that file alone."
                  + (hasFolder ? " A folder's own phrase needs the words command." : ""));
    };
  }

  private List<String> entries(Status status) {
    return result.findings().stream()
        .filter(found -> found.status() == status)
        .map(found -> found.entry().name())
        .distinct()
        .toList();
  }

  /** Names files as the user has them, which may not be as they are listed. */
  private List<String> files(Status status) {
    List<String> names =
        result.files().entrySet().stream()
            .filter(file -> file.getValue().status() == status)
            .map(Map.Entry::getKey)
            .toList();
    return names.isEmpty() ? entries(status) : names;
  }

  private static void say(List<String> sentences, String opening, List<String> names) {
    if (!names.isEmpty()) {
      sentences.add(opening + some(names) + ".");
    }
  }

  private static String some(List<String> names) {
    int shown = Math.min(names.size(), MOST_NAMES);
    return String.join(", ", names.subList(0, shown).stream().map(Printable::escape).toList())
        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
  }
}
