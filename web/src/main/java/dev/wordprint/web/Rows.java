package dev.wordprint.web;

import dev.wordprint.manifest.Entry;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.Finding.Status;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.wordlists.text.Json;
import dev.wordprint.wordlists.text.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The state of each chosen file, and of what is listed but was not found among them. */
final class Rows {
  private record State(Tone tone, String status, String detail) {
    State after(String remark) {
      return new State(tone, status, detail.isEmpty() ? remark : remark + "; " + detail);
    }
  }

  private final Verification result;
  private final Given given;
  private final Tone verdict;
  private final Map<String, Finding> files;
  private final Set<String> listings;
  private final Set<String> unlisted;

  Rows(Verification result, Given given, Tone verdict) {
    this.result = result;
    this.given = given;
    this.verdict = verdict;
    files = result.files();
    listings = new HashSet<>(result.listings());
    unlisted = new HashSet<>(result.unlisted());
  }

  /** Only the row of a chosen file has a path, by which the page can remove it. */
  List<Json> of(List<String> paths) {
    List<Json> rows = new ArrayList<>();
    for (String path : paths) {
      rows.add(row(path, ofFile(path)).with("path", path));
    }
    Set<String> told = new HashSet<>();
    files.values().forEach(found -> told.add(key(found)));
    for (Finding found : result.findings()) {
      boolean isOfAFile = found.status() == Status.OK && found.entry().kind() != Entry.Kind.CID;
      if (!isOfAFile && told.add(key(found))) {
        rows.add(row(found.entry().name(), of(found)));
      }
    }
    return rows;
  }

  private static String key(Finding found) {
    return found.status() + " " + found.entry().name();
  }

  private State ofFile(String path) {
    Finding found = files.get(path);
    if (found != null) {
      State state = of(found);
      String listed = found.entry().name();
      return path.equals(listed) || path.endsWith("/" + listed)
          ? state
          : state.after("listed as " + Printable.escape(listed));
    }
    if (unlisted.contains(path)) {
      return new State(Tone.FAIL, "not listed", "nothing vouches for this file");
    }
    if (listings.contains(path)) {
      return given == Given.NOTHING || !result.isOfListing()
          ? new State(Tone.OPEN, "used", "the list of files")
          : compared("the list of files");
    }
    return result.phrase().isPresent() && path.equals(result.subject())
        ? compared("")
        : new State(Tone.OPEN, "not checked", "");
  }

  /** Gives the state of the file that was itself held against what was typed. */
  private State compared(String detail) {
    if (result.phrase().filter(PhraseMatch::matches).isPresent()) {
      return new State(Tone.PASS, "matches", detail);
    }
    return verdict == Tone.FAIL
        ? new State(Tone.FAIL, "differs", detail)
        : new State(Tone.ASK, "in doubt", detail);
  }

  private static State of(Finding found) {
    return switch (found.status()) {
      case OK -> new State(Tone.PASS, "ok", "");
      case SKIPPED -> new State(Tone.OPEN, "passed over", "it is listed, but was not added");
      case MISSING -> new State(Tone.ASK, "missing", "it is listed, but was not added");
      case UNCHECKED -> new State(Tone.OPEN, "cannot be checked here", "use the words command");
      case CHANGED -> new State(Tone.FAIL, "changed", "its content differs");
      case UNREADABLE -> new State(Tone.FAIL, "unreadable", found.detail());
      case REFUSED -> new State(Tone.FAIL, "refused", found.detail());
      case DISAGREES -> new State(Tone.FAIL, "wrongly listed", "the list contradicts itself");
    };
  }

  private static Json row(String name, State state) {
    return new Json()
        .with("name", Printable.escape(name))
        .with("status", state.status())
        .with("kind", state.tone())
        .with("detail", state.detail());
  }
}
