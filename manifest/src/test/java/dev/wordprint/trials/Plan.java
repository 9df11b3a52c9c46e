package dev.wordprint.trials;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * One release, one change to it and one way of checking it, all drawn from a seed. {@link
 * #mustPass} is the model that every route is held to.
 *
 * @param victim the index of the file that the change is about
 */
public record Plan(
    long seed, Way way, Form form, int files, Change change, int victim, Set<Option> options) {
  /** What the checker is given. */
  public enum Way {
    /** The path of the listing. */
    LISTING,
    /** That path under any name, which the caller calls a list. */
    CALLED_A_LIST,
    /** One file beside it. */
    ONE_FILE,
    /** The folder that holds it. */
    FOLDER,
    /** Its text, and a folder. */
    STREAM,
    /** Each file, as a browser gives it. */
    CHOSEN_FILES,
    /** The folder's files, as a browser gives them. */
    CHOSEN_FOLDER,
    /** Coordinates, and a repository. */
    COORDINATES
  }

  /** What is published. */
  public enum Form {
    MANIFEST,
    MANIFEST_WITH_DIRECTORY,
    /** A Maven repository, where each file is a module and the first carries the manifest. */
    REPOSITORY,
    SHA256SUMS,
    SHA512SUMS;

    boolean isSums() {
      return this == SHA256SUMS || this == SHA512SUMS;
    }
  }

  /** What happens to it. */
  public enum Change {
    NONE,
    BYTE,
    LENGTH,
    NAME,
    MISSING,
    ADDED,
    /** A changed copy lies beside the file, as a browser names it. */
    DOWNLOADED_TWICE,
    /** The file itself has such a name. */
    RENAMED_BY_BROWSER,
    /** The file is changed, and an intact copy lies at the repository's root. */
    DECOY,
    INTACT_COPY,
    CHANGED_COPY,
    COMMENT,
    /** A header line that leaves the CIDs right. */
    HEADER,
    PROFILE,
    ENTRY_REMOVED,
    /** The file is changed, and so is its entry. */
    ENTRY_FORGED,
    WORDS,
    OTHER_PHRASE,
    SLIP,
    OTHER_VERSION,
    /** The listing has a name that makes no list, and is saved as it was written. */
    UNUSUAL_NAME,
    /** The listing is gone, and a page has its text below a line that a server would run. */
    POSING_AS_THE_LIST,
    /** The file's content is the listing's. */
    REPLACED_BY_THE_LIST,
    /** The file's content is a right checksum list of the listing. */
    REPLACED_BY_SUMS,
    /** The manifest of another release lies there, with its file. */
    OTHER_LIST,
    /** The same, and the file is changed. */
    OTHER_LIST_AND_BYTE,
    /** A second list has another sum for the file. */
    CONTRADICTING_LIST,
    /** A hidden file is added to the folder that has an entry. */
    HIDDEN_PLANTED,
    /** The file's name has another letter case and Unicode form. */
    RESPELLED,
    /** The same, and the file is changed. */
    RESPELLED_AND_BYTE
  }

  /** What the checker asks for. */
  public enum Option {
    PHRASE,
    REPAIR,
    SKIP_MISSING,
    COMPLETE,
    HIDDEN,
    SCHEME
  }

  /** The changes that leave the file where it was. */
  private static final Set<Change> OF_ONE_FILE =
      EnumSet.of(
          Change.NONE,
          Change.BYTE,
          Change.LENGTH,
          Change.DOWNLOADED_TWICE,
          Change.COMMENT,
          Change.ENTRY_REMOVED,
          Change.ENTRY_FORGED,
          Change.OTHER_PHRASE,
          Change.SLIP,
          Change.REPLACED_BY_THE_LIST,
          Change.REPLACED_BY_SUMS,
          Change.OTHER_LIST,
          Change.OTHER_LIST_AND_BYTE,
          Change.CONTRADICTING_LIST);

  /** Draws a plan from what a route can do. */
  public static Plan draw(
      long seed, Collection<Way> ways, Collection<Form> forms, Collection<Option> possible) {
    SplittableRandom random = new SplittableRandom(seed);
    Way way = any(random, ways.stream());
    Form form = any(random, forms.stream().filter(one -> fits(one, way)));
    int files = 1 + random.nextInt(4);
    Set<Option> options = EnumSet.noneOf(Option.class);
    for (Option option : Option.values()) {
      int percent = option == Option.PHRASE ? 70 : option == Option.HIDDEN ? 8 : 35;
      boolean needsPhrase = option == Option.REPAIR || option == Option.SCHEME;
      if (random.nextInt(100) < percent
          && possible.contains(option)
          && (!needsPhrase || options.contains(Option.PHRASE))) {
        options.add(option);
      }
    }
    Change change =
        any(random, Stream.of(Change.values()).filter(one -> fits(one, way, form, files)));
    return new Plan(seed, way, form, files, change, random.nextInt(files), options);
  }

  private static <T> T any(SplittableRandom random, Stream<T> choices) {
    List<T> all = choices.sorted().toList();
    return all.get(random.nextInt(all.size()));
  }

  private static boolean fits(Form form, Way way) {
    return switch (way) {
      case COORDINATES -> form == Form.REPOSITORY;
      case ONE_FILE -> form != Form.REPOSITORY && form != Form.MANIFEST_WITH_DIRECTORY;
      case FOLDER -> form != Form.REPOSITORY;
      case CHOSEN_FILES -> form != Form.REPOSITORY && form != Form.MANIFEST_WITH_DIRECTORY;
      default -> true;
    };
  }

  private static boolean fits(Change change, Way way, Form form, int files) {
    if (way == Way.ONE_FILE && !OF_ONE_FILE.contains(change)) {
      return false;
    }
    boolean goesByName = way != Way.STREAM && way != Way.CALLED_A_LIST;
    return switch (change) {
      case UNUSUAL_NAME, POSING_AS_THE_LIST -> goesByName && form != Form.REPOSITORY;
      case OTHER_LIST, OTHER_LIST_AND_BYTE, CONTRADICTING_LIST -> form != Form.REPOSITORY;
      case HIDDEN_PLANTED -> form == Form.MANIFEST_WITH_DIRECTORY;
      case RESPELLED, RESPELLED_AND_BYTE -> way != Way.COORDINATES;
      case DECOY, INTACT_COPY, CHANGED_COPY -> form == Form.REPOSITORY;
      case HEADER, PROFILE, WORDS -> !form.isSums();
      case ENTRY_REMOVED -> files > 1;
      case OTHER_VERSION -> way == Way.COORDINATES;
      default -> true;
    };
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  /** The model: what the verdict must be. It knows nothing of the code under test. */
  public boolean mustPass() {
    boolean inBrowser = way == Way.CHOSEN_FILES || way == Way.CHOSEN_FOLDER;
    boolean hasNoFolder = way == Way.COORDINATES || way == Way.ONE_FILE;
    boolean impossible =
        has(Option.HIDDEN)
            || (hasNoFolder && has(Option.COMPLETE))
            || (inBrowser && form == Form.MANIFEST_WITH_DIRECTORY);
    return !impossible && changeMayPass();
  }

  private boolean changeMayPass() {
    boolean resolved = way == Way.COORDINATES;
    boolean isOne = way == Way.ONE_FILE;
    boolean unvouched = !has(Option.PHRASE);
    boolean mayBeMissing = has(Option.SKIP_MISSING) && releaseRemains();
    return switch (change) {
      case NONE, INTACT_COPY, RESPELLED -> true;
      case BYTE,
          LENGTH,
          DECOY,
          PROFILE,
          WORDS,
          OTHER_VERSION,
          POSING_AS_THE_LIST,
          REPLACED_BY_THE_LIST,
          REPLACED_BY_SUMS,
          OTHER_LIST_AND_BYTE,
          HIDDEN_PLANTED,
          RESPELLED_AND_BYTE ->
          false;
      case CHANGED_COPY, DOWNLOADED_TWICE -> resolved || isOne;
      case MISSING -> mayBeMissing;
      case NAME -> mayBeMissing && extrasMayStay();
      case RENAMED_BY_BROWSER -> !resolved || mayBeMissing;
      case ADDED -> extrasMayStay();
      case COMMENT -> unvouched || !form.isSums();
      case HEADER, ENTRY_FORGED, OTHER_PHRASE -> unvouched;
      case ENTRY_REMOVED -> unvouched && extrasMayStay() && releaseRemains() && !isOne;
      case SLIP -> unvouched || has(Option.REPAIR);
      case UNUSUAL_NAME -> !unvouched;
      case OTHER_LIST -> everyListCounts() || extrasMayStay();
      case CONTRADICTING_LIST -> !everyListCounts() && extrasMayStay();
    };
  }

  private boolean extrasMayStay() {
    return !has(Option.COMPLETE) && way != Way.CHOSEN_FILES;
  }

  private boolean releaseRemains() {
    return way == Way.COORDINATES ? victim > 0 : files > 1 || form == Form.MANIFEST_WITH_DIRECTORY;
  }

  private boolean everyListCounts() {
    return !has(Option.PHRASE)
        && EnumSet.of(Way.FOLDER, Way.ONE_FILE, Way.CHOSEN_FILES, Way.CHOSEN_FOLDER).contains(way);
  }

  /** Returns the same plan with each one option that only makes a check stricter. */
  public List<Plan> stricter() {
    Set<Option> complete = new HashSet<>(options);
    complete.add(Option.COMPLETE);
    Set<Option> whole = new HashSet<>(options);
    whole.remove(Option.SKIP_MISSING);
    Set<Option> exact = new HashSet<>(options);
    exact.remove(Option.REPAIR);
    return Stream.of(complete, whole, exact)
        .filter(other -> !other.equals(options))
        .map(other -> new Plan(seed, way, form, files, change, victim, other))
        .toList();
  }
}
