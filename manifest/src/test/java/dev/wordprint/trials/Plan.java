package dev.wordprint.trials;

import java.util.Collection;
import java.util.EnumSet;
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
    OTHER_VERSION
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
      case FOLDER -> form != Form.REPOSITORY;
      case CHOSEN_FILES -> form != Form.REPOSITORY && form != Form.MANIFEST_WITH_DIRECTORY;
      default -> true;
    };
  }

  private static boolean fits(Change change, Way way, Form form, int files) {
    return switch (change) {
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
    boolean resolved = way == Way.COORDINATES;
    boolean inBrowser = way == Way.CHOSEN_FILES || way == Way.CHOSEN_FOLDER;
    boolean impossible =
        has(Option.HIDDEN)
            || (resolved && has(Option.COMPLETE))
            || (inBrowser && form == Form.MANIFEST_WITH_DIRECTORY);
    boolean extrasMayStay = !has(Option.COMPLETE) && way != Way.CHOSEN_FILES;
    boolean releaseRemains =
        resolved ? victim > 0 : files > 1 || form == Form.MANIFEST_WITH_DIRECTORY;
    boolean mayBeMissing = has(Option.SKIP_MISSING) && releaseRemains;
    boolean unvouched = !has(Option.PHRASE);
    return !impossible
        && switch (change) {
          case NONE, INTACT_COPY -> true;
          case BYTE, LENGTH, DECOY, PROFILE, WORDS, OTHER_VERSION -> false;
          case CHANGED_COPY, DOWNLOADED_TWICE -> resolved;
          case MISSING -> mayBeMissing;
          case NAME -> mayBeMissing && extrasMayStay;
          case RENAMED_BY_BROWSER -> !resolved || mayBeMissing;
          case ADDED -> extrasMayStay;
          case COMMENT -> unvouched || !form.isSums();
          case HEADER, ENTRY_FORGED, OTHER_PHRASE -> unvouched;
          case ENTRY_REMOVED -> unvouched && extrasMayStay && releaseRemains;
          case SLIP -> unvouched || has(Option.REPAIR);
        };
  }
}
