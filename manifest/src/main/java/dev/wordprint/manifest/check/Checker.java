package dev.wordprint.manifest.check;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.check.CheckPlan.OneFile;
import dev.wordprint.manifest.check.CheckPlan.WholeLists;
import dev.wordprint.manifest.check.Evidence.Kind;
import dev.wordprint.manifest.check.Evidence.Subject;
import dev.wordprint.manifest.place.ChosenTree;
import dev.wordprint.manifest.place.DirectoryTree;
import dev.wordprint.manifest.place.Locator;
import dev.wordprint.manifest.place.RenamedFiles;
import dev.wordprint.manifest.place.Search;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.ListNames;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.ListingReader;
import dev.wordprint.manifest.text.UncheckableSums;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Carries out a {@link CheckPlan}, in the same way on a disk and in a browser. */
public final class Checker {
  /** Where the files of whole lists are, which need not be where the lists lie. */
  interface ListedFiles {
    TreeExamination of(List<Listing> lists) throws IOException;
  }

  private final Request request;
  private final DirectoryTree tree;
  private final ListedFiles files;
  private final TreeLists lists;

  Checker(Request request, DirectoryTree tree, ListedFiles files) {
    this.request = request;
    this.tree = tree;
    this.files = files;
    lists = new TreeLists(tree, request.wordlist());
  }

  /** Checks files that a person has chosen, by their paths. */
  public static Evidence ofChosen(Map<String, Content> chosen, Request request) throws IOException {
    DirectoryTree tree = new ChosenTree(chosen);
    return new Checker(
            request, tree, own -> new TreeExamination(request, tree, "", own, place -> place))
        .run(CheckPlanner.ofTree(tree, request));
  }

  Evidence run(CheckPlan plan) throws IOException {
    Request.Phrase phrase = request.phrase();
    if (plan instanceof CheckPlan.NamedList named) {
      return ofList(lists.read(named.list()));
    }
    if (plan instanceof OneFile one) {
      return phrase == null ? byEveryList(one) : byPhrase(one, phrase);
    }
    WholeLists whole = (WholeLists) plan;
    return phrase == null ? everyList(whole) : listWithPhrase(whole, phrase);
  }

  /** Checks every entry of a list that the caller has named. */
  private Evidence ofList(Listing list) throws IOException {
    return whole(Examination.subject(request, list, TreeExamination.MET), list);
  }

  private Evidence whole(Subject subject, Listing list) throws IOException {
    return Examination.needsFiles(request, subject)
        ? files.of(List.of(list)).of(subject)
        : Evidence.withoutFiles(subject, list);
  }

  private Evidence everyList(WholeLists plan) throws IOException {
    TreeLists.Usable usable = lists.readAll(plan.lists());
    usable.requireNoneInVain();
    if (usable.lists().isEmpty()) {
      return Evidence.none(NoList.in(tree));
    }
    String name = usable.lists().get(0).origin().name();
    TreeExamination examination = files.of(usable.lists());
    Evidence evidence =
        examination.of(new Subject(Kind.FOUND_LISTS, name, null, TreeExamination.MET));
    if (usable.others().isEmpty() || !evidence.isRight()) {
      return evidence.noting(usable.notes());
    }
    // A list of weak sums gives way only to one that covers its files.
    for (Map.Entry<String, UncheckableSums> weak : usable.others().entrySet()) {
      if (examination.leavesOutAny(EntryNames.folder(weak.getKey()), weak.getValue().names())) {
        throw weak.getValue();
      }
    }
    return evidence.noting(usable.notes());
  }

  private Evidence listWithPhrase(WholeLists plan, Request.Phrase phrase) throws IOException {
    ListChoice choice = new ListChoice(request);
    for (String path : plan.lists()) {
      choice.offer(() -> lists.readFound(path, name -> true));
    }
    if (!choice.isClose()) {
      for (String path : plan.unnamed()) {
        if (isListWith(phrase, path)) {
          Evidence found = widened(itself(path, phrase), path);
          // On a disk the folder was asked for, and one text that lies in it is no answer.
          if (found.subject().isList() || !found.isRight() || !tree.chosen().isEmpty()) {
            return found;
          }
        }
      }
      List<Evidence> others = new ArrayList<>();
      for (String path : plan.alone()) {
        Evidence own = itself(path, phrase);
        if (requireNonNull(own.subject().phrase()).isClose()) {
          return tree.chosen().isEmpty() ? own : amongChosen(own, plan.lists());
        }
        others.add(own);
      }
      // A checksum is rarely a list's, and --hidden is only for a folder itself.
      if (!others.isEmpty()
          && (choice.isEmpty() || phrase.isChecksum() || request.has(Request.Option.HIDDEN))) {
        return Evidence.ofNone(others);
      }
    }
    return choice.isEmpty()
        ? Evidence.none(NoList.in(tree))
        : whole(choice.subject(TreeExamination.MET), choice.list());
  }

  /** Reading comes first, since it ends at the first line of most files. */
  private boolean isListWith(Request.Phrase phrase, String path) throws IOException {
    try {
      return tree.isFile(path)
          && ListingReader.isList(tree.open(path), path)
          && phrase.ofContent().check(tree.open(path)).isClose();
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException notTheUsersToRead) {
      return false;
    }
  }

  private Evidence itself(String path, Request.Phrase phrase) throws IOException {
    return Examination.ofContent(request, phrase, tree.open(path), tree.shown(path));
  }

  /**
   * One chosen file has the phrase. Each list must agree with it, and nothing else is vouched for.
   */
  private Evidence amongChosen(Evidence own, List<String> paths) throws IOException {
    String file = own.subject().name();
    List<Listing> all = lists.readAll(CheckPlanner.outermost(paths)).lists();
    List<Evidence.Checked> found = new ArrayList<>();
    List<String> agreeing = new ArrayList<>();
    for (Evidence.Checked list :
        all.isEmpty() ? List.<Evidence.Checked>of() : files.of(all).of(own.subject()).lists()) {
      found.add(list.withoutMissing());
      if (list.hasFile(file)) {
        agreeing.add(list.list().origin().name());
      }
    }
    List<String> others =
        tree.chosen().stream()
            .filter(path -> !path.equals(file) && !agreeing.contains(path))
            .filter(path -> agreeing.stream().noneMatch(list -> ListNames.isSignature(path, list)))
            .toList();
    return own.withLists(found).withUnlisted(others);
  }

  private Evidence byEveryList(OneFile plan) throws IOException {
    TreeLists.Usable usable = lists.readFor(plan.file(), plan.lists());
    List<Listing> naming = new ArrayList<>();
    for (Listing list : usable.lists()) {
      entriesOf(plan.file(), list).ifPresent(naming::add);
    }
    if (!naming.isEmpty()) {
      Subject subject =
          new Subject(Kind.FOUND_LISTS, naming.get(0).origin().name(), null, List.of());
      return widened(against(plan.file(), naming, subject), plan.file());
    }
    if (plan.isNamedAsList()) {
      return ofList(lists.read(plan.file()));
    }
    new TreeLists.Usable(naming, usable.others()).requireNoneInVain();
    throw new BadInputException(
        Printable.escape(tree.shown(plan.file()))
            + ": no readable manifest or checksum file beside it lists it; put one there, or give"
            + " the file's phrase or checksum with --expect. "
            + NoList.UNUSUAL_NAME);
  }

  private Evidence byPhrase(OneFile plan, Request.Phrase phrase) throws IOException {
    ListChoice choice = new ListChoice(request);
    for (String path : plan.lists()) {
      choice.offer(() -> lists.readFound(path, TreeLists.namesOf(plan.file(), path)));
    }
    Optional<Listing> entries =
        choice.matches() ? entriesOf(plan.file(), choice.list()) : Optional.empty();
    if (entries.isPresent()) {
      return widened(
          against(plan.file(), List.of(entries.get()), choice.subject(List.of())), plan.file());
    }
    if (plan.isNamedAsList()) {
      return ofList(lists.read(plan.file()));
    }
    Evidence own = itself(plan.file(), phrase);
    if (requireNonNull(own.subject().phrase()).isClose()) {
      return widened(own, plan.file());
    }
    if (choice.isClose()) {
      return unlisted(plan.file(), choice.subject(List.of()), choice.list());
    }
    return phrase.isChecksum()
        ? own
        : own.noting(
                List.of(
                    "If the phrase is that of a whole release, put its manifest beside the file. "
                        + NoList.UNUSUAL_NAME))
            .noting(choice.fault().map(Throwable::getMessage).stream().toList());
  }

  /** Checks one file against a list that the caller has named. */
  Evidence ofFile(String file, Listing list) throws IOException {
    Subject subject = Examination.subject(request, list, List.of());
    Optional<Listing> entries =
        Examination.needsFiles(request, subject) ? entriesOf(file, list) : Optional.empty();
    return entries.isPresent()
        ? widened(against(file, List.of(entries.get()), subject), file)
        : unlisted(file, subject, list);
  }

  private Evidence unlisted(String file, Subject subject, Listing list) {
    return Evidence.withoutFiles(subject, list.only(entry -> false))
        .withUnlisted(Examination.needsFiles(request, subject) ? List.of(file) : List.of());
  }

  /** Returns those of a list's entries that a file must be. */
  private Optional<Listing> entriesOf(String file, Listing list) throws IOException {
    Locator locator = Locator.of(tree, list, RenamedFiles.only(tree, file));
    Predicate<String> mayBe = TreeLists.namesOf(EntryNames.lastPart(file), list.fileName());
    Set<Entry> own = new HashSet<>();
    for (Entry entry : list.entries()) {
      if (entry.kind() != Entry.Kind.CID
          && (entry.artifact().isPresent() || mayBe.test(entry.name()))
          && locator.find(entry).paths().contains(file)) {
        own.add(entry);
      }
    }
    return own.isEmpty() ? Optional.empty() : Optional.of(list.only(own::contains));
  }

  private Evidence against(String file, List<Listing> naming, Subject subject) throws IOException {
    Search search =
        new Search(List.of(new Search.Candidate(file, file, tree.open(file))), List.of());
    request.total().accept(naming.get(0).bytes());
    List<Evidence.Checked> checked = new ArrayList<>();
    for (Listing list : naming) {
      checked.add(Examination.check(list, entry -> search, tree.hasher(list)));
    }
    String names = Summary.some(naming.stream().map(Listing::fileName).toList());
    return Evidence.of(subject, checked)
        .noting(List.of("Only " + Printable.escape(file) + " was checked, against " + names));
  }

  /**
   * Content may widen a check, but never replace it. Once a file has matched, and is a list, its
   * entries are checked too. Text above the sums makes it a script or a note that only has a sum in
   * it, unless one of its files is there.
   */
  private Evidence widened(Evidence matched, String path) throws IOException {
    Listing list = matched.isRight() ? asList(path).orElse(null) : null;
    if (list == null) {
      return matched;
    }
    TreeExamination inner = files.of(List.of(list));
    if (!list.origin().titles().isEmpty() && !inner.findsAny()) {
      return tree.chosen().isEmpty() ? matched : amongChosen(matched, List.of());
    }
    matched.lists().forEach(outer -> inner.addList(outer.list()));
    Evidence all =
        inner.of(
            new Subject(
                Kind.NAMED_LIST,
                list.origin().name(),
                matched.subject().phrase(),
                TreeExamination.MET));
    return all.withLists(Stream.concat(matched.lists().stream(), all.lists().stream()).toList());
  }

  private Optional<Listing> asList(String path) throws IOException {
    Set<String> beside = tree.namesIfAny(EntryNames.folder(path));
    try {
      return ListingReader.ifList(
          tree.open(path),
          tree.shown(path),
          request.wordlist(),
          name -> beside.contains(ListNames.fileName(name)));
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage() + ". To check only the file itself, use `words verify --file`", e);
    }
  }
}
