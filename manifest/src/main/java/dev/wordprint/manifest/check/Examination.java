package dev.wordprint.manifest.check;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.place.Findings;
import dev.wordprint.manifest.place.Hasher;
import dev.wordprint.manifest.place.Place;
import dev.wordprint.manifest.place.Search;
import dev.wordprint.manifest.text.EntryNames;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Finds and hashes the files of a list. It judges nothing. */
public final class Examination {
  /** So many at a time, so that the largest manifest needs no path for each entry at once. */
  private static final int BATCH = 8192;

  private Examination() {}

  /** Starts the evidence on a list that the caller has named, by comparing its phrase. */
  public static Evidence.Subject subject(Request request, Listing list, List<Request.Option> met)
      throws IOException {
    Request.Phrase phrase = request.phrase();
    return new Evidence.Subject(
        Evidence.Kind.NAMED_LIST,
        list.origin().name(),
        phrase == null ? null : list.compare(phrase.ofList()),
        met);
  }

  /** Tells whether the files could still make a difference. */
  public static boolean needsFiles(Request request, Evidence.Subject subject) {
    return (subject.phrase() == null || subject.phrase().matches())
        && request.beyond(subject.met()).isEmpty();
  }

  /** Returns the evidence on a list whose files are in no tree. */
  public static Evidence of(
      Request request, Listing list, List<Request.Option> met, Place place, Hasher hasher)
      throws IOException {
    Evidence.Subject subject = subject(request, list, met);
    if (!needsFiles(request, subject)) {
      return Evidence.withoutFiles(subject, list);
    }
    request.total().accept(list.bytes());
    return Evidence.of(subject, List.of(check(list, place, hasher)));
  }

  /** Holds a file or a directory itself against the phrase. */
  static Evidence ofContent(Request request, Request.Phrase phrase, Content content, String name)
      throws IOException {
    request.total().accept(content.isDirectory() ? 0 : content.size());
    return Evidence.ofContent(name, phrase.ofContent().check(content));
  }

  /** Returns the findings on all that may stand for each entry. */
  public static Evidence.Checked check(Listing list, Place place, Hasher hasher)
      throws IOException {
    List<Entry> entries = list.entries();
    List<List<Finding>> findings = new ArrayList<>(entries.size());
    for (int from = 0; from < entries.size(); from += BATCH) {
      batch(entries.subList(from, Math.min(entries.size(), from + BATCH)), place, hasher, findings);
    }
    return new Evidence.Checked(list, findings);
  }

  private static void batch(
      List<Entry> entries, Place place, Hasher hasher, List<List<Finding>> findings)
      throws IOException {
    List<Search> searches = new ArrayList<>();
    List<Hasher.Job> jobs = new ArrayList<>();
    for (Entry entry : entries) {
      Search search = entry.kind() == Entry.Kind.CID ? new Search() : place.find(entry);
      searches.add(search);
      for (Search.Candidate candidate : search.candidates()) {
        jobs.add(new Hasher.Job(entry, candidate.file()));
      }
    }
    Iterator<Finding> hashed = hasher.check(jobs).iterator();
    for (Search search : searches) {
      List<Finding> own = new ArrayList<>(1);
      for (Search.Candidate candidate : search.candidates()) {
        own.add(located(hashed.next(), candidate, search));
      }
      own.addAll(search.faults());
      findings.add(own);
    }
  }

  /** An artifact needs its folder only as a wrong file among several, to be told from them. */
  private static Finding located(Finding finding, Search.Candidate candidate, Search search) {
    Entry entry = finding.entry();
    String name = candidate.name();
    if (entry.artifact().isPresent()
        && !(finding.status().isFailure() && search.candidates().size() > 1)) {
      name = EntryNames.lastPart(name);
      name = name.equals(EntryNames.lastPart(entry.name())) ? entry.name() : name;
    }
    return Findings.foundAs(finding, name, candidate.path());
  }
}
