package dev.wordprint.manifest.check;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.text.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that a check has found out. It makes no pass by itself; see {@link Judge}.
 *
 * @param unlisted the files that nothing vouches for, which the caller gave or asked about
 * @param unchecked those that merely lie in a folder that the caller chose
 * @param notes sentences on what was left unchecked, safe to print
 */
public record Evidence(
    Subject subject,
    List<Checked> lists,
    List<String> unlisted,
    List<String> unchecked,
    List<String> notes) {
  /**
   * What was checked, as a whole.
   *
   * @param name that of the list, or of the one file or directory; or why there is nothing to check
   * @param phrase null if none was compared
   * @param met the demands that this kind of check meets
   */
  public record Subject(
      Kind kind, String name, @Nullable PhraseMatch phrase, List<Request.Option> met) {
    boolean isList() {
      return kind == Kind.NAMED_LIST || kind == Kind.FOUND_LISTS;
    }
  }

  /** What a check is of. */
  public enum Kind {
    /** A list that the caller has named, or picked by its phrase. */
    NAMED_LIST,
    /** Whichever lists lie there. */
    FOUND_LISTS,
    /** A file or a directory that was itself held against the phrase. */
    CONTENT,
    NOTHING
  }

  /** A list, and for each of its entries the findings on all that may stand for it. */
  public record Checked(Listing list, List<List<Finding>> findings) {
    boolean hasFile(String path) {
      return findings.stream()
          .flatMap(List::stream)
          .anyMatch(one -> one.file().equals(Optional.of(path)));
    }

    /** Returns the same for only the entries that some file stands for. */
    Checked withoutMissing() {
      List<List<Finding>> found =
          findings.stream()
              .filter(own -> own.stream().anyMatch(one -> one.file().isPresent()))
              .toList();
      Set<Entry> entries =
          found.stream().map(own -> own.get(0).entry()).collect(Collectors.toSet());
      return new Checked(list.only(entries::contains), found);
    }
  }

  /** Returns the evidence on lists that leave no file over. */
  public static Evidence of(Subject subject, List<Checked> lists) {
    return new Evidence(subject, lists, List.of(), List.of(), List.of());
  }

  static Evidence none(String reason) {
    return of(new Subject(Kind.NOTHING, reason, null, List.of()), List.of());
  }

  static Evidence ofContent(String name, PhraseMatch phrase) {
    return of(new Subject(Kind.CONTENT, name, phrase, List.of(Request.Option.HIDDEN)), List.of());
  }

  /** Returns the evidence on files of which none has the phrase, given that on each. */
  static Evidence ofNone(List<Evidence> each) {
    PhraseMatch first = requireNonNull(each.get(0).subject.phrase());
    return each.size() == 1
        ? each.get(0)
        : ofContent(
            Summary.some(each.stream().map(one -> one.subject.name()).toList()),
            first.verdict() == PhraseMatch.Verdict.DIFFERENT
                ? new PhraseMatch(first.verdict(), List.of(), "is that of none of these files")
                : first);
  }

  /** Returns the evidence on a list whose files make no difference, as under a wrong phrase. */
  public static Evidence withoutFiles(Subject subject, Listing list) {
    return of(subject, List.of(new Checked(list, List.of())));
  }

  Evidence noting(List<String> more) {
    List<String> all = new ArrayList<>(notes);
    all.addAll(more);
    return new Evidence(subject, lists, unlisted, unchecked, all);
  }

  /** Tells whether nothing that was compared differs. That alone is no pass. */
  boolean isRight() {
    return (subject.phrase() == null || subject.phrase().matches())
        && lists.stream()
            .flatMap(list -> list.findings().stream())
            .flatMap(List::stream)
            .noneMatch(finding -> finding.status().isFailure());
  }

  public Evidence withLists(List<Checked> checked) {
    return new Evidence(subject, checked, unlisted, unchecked, notes);
  }

  Evidence withUnlisted(List<String> names) {
    return new Evidence(subject, lists, names, unchecked, notes);
  }
}
