package dev.wordprint.cli;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Repair;
import dev.wordprint.WordCodec;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.wordlists.text.Printable;
import dev.wordprint.wordlists.text.Quoted;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints what verify has found, for people or for scripts. */
record Verdicts(
    Output out,
    Form form,
    boolean quiet,
    WordCodec codec,
    @Nullable String typed,
    boolean repairs) {
  enum Form {
    TEXT,
    JSON
  }

  /** Prints how one file or directory compares with the phrase. */
  void print(String name, PhraseMatch match) throws IOException {
    String subject = Printable.escape(name) + ": the phrase ";
    admit(subject, match);
    if (form == Form.JSON) {
      String file =
          "{\"name\": "
              + text(name)
              + ", \"status\": "
              + text(match.matches() ? "ok" : "failed")
              + ", \"detail\": "
              + text("the phrase " + match)
              + "}";
      json(match.matches(), subject + match, match, List.of(file), List.of());
    } else if (!match.matches()) {
      mismatch(subject, match);
    } else if (!quiet) {
      out.println(Terminal.verdict("ok         " + subject + match, true));
    }
  }

  void print(Verification result) throws IOException {
    PhraseMatch match = result.phrase().orElse(null);
    if (match != null) {
      admit("the release phrase ", match);
    }
    String summary =
        result + (match != null && match.matches() ? "; the release phrase matches" : "");
    if (form == Form.JSON) {
      json(result.passed(), summary, match, files(result), result.caveats());
    } else if (match != null && !match.matches()) {
      mismatch("the release phrase ", match);
    } else if (!quiet || !result.passed()) {
      for (Finding finding : quiet ? result.failures() : result.findings()) {
        out.println(Terminal.verdict(finding.toString(), !finding.status().isFailure()));
      }
      for (String name : result.unlisted()) {
        out.println(Terminal.verdict("UNLISTED   " + Printable.escape(name), false));
      }
      out.println(summary);
      out.flush();
      for (String caveat : result.caveats()) {
        Terminal.note(caveat);
      }
    }
  }

  /** Refuses a phrase that says nothing about the content, and reports repairs even when quiet. */
  private void admit(String subject, PhraseMatch match) {
    if (match.verdict() == PhraseMatch.Verdict.UNREADABLE
        || match.verdict() == PhraseMatch.Verdict.UNCHECKABLE) {
      throw new IllegalArgumentException(subject + match);
    }
    if (repairs && match.verdict() != PhraseMatch.Verdict.SLIP) {
      Input.report(match.changes(), "");
    }
  }

  private void mismatch(String subject, PhraseMatch match) throws IOException {
    out.println(Terminal.verdict("FAILED     " + subject + match, false));
    out.flush();
    if (match.verdict() == PhraseMatch.Verdict.SLIP) {
      codec
          .transcribe(requireNonNull(typed))
          .ifPresent(
              read -> Terminal.note("  " + MarkedPhrase.marking(read.words(), match.changes())));
    }
  }

  private List<String> files(Verification result) {
    List<String> files = new ArrayList<>();
    for (Finding finding : quiet ? result.failures() : result.findings()) {
      files.add(
          "{\"name\": "
              + text(finding.entry().name())
              + ", \"status\": "
              + text(finding.status())
              + ", \"detail\": "
              + text(finding.detail())
              + "}");
    }
    for (String name : result.unlisted()) {
      files.add("{\"name\": " + text(name) + ", \"status\": \"unlisted\", \"detail\": \"\"}");
    }
    return files;
  }

  private void json(
      boolean passed,
      String summary,
      @Nullable PhraseMatch match,
      List<String> files,
      List<String> caveats)
      throws IOException {
    List<String> changes = new ArrayList<>();
    for (Repair.Change change : match == null ? List.<Repair.Change>of() : match.changes()) {
      changes.add(
          "{\"position\": "
              + change.position()
              + ", \"given\": "
              + text(change.given())
              + ", \"corrected\": "
              + text(change.corrected())
              + "}");
    }
    out.println("{\n  \"passed\": " + passed + ",\n  \"summary\": " + text(summary) + ",");
    out.println("  \"phrase\": " + (match == null ? "null" : text(match.verdict())) + ",");
    out.println("  \"changes\": " + array(changes) + ",\n  \"files\": " + array(files) + ",");
    out.println("  \"caveats\": " + array(caveats.stream().map(Verdicts::text).toList()) + "\n}");
  }

  private static String array(List<String> items) {
    return items.isEmpty() ? "[]" : "[\n    " + String.join(",\n    ", items) + "\n  ]";
  }

  private static String text(Enum<?> value) {
    return text(value.name().toLowerCase(Locale.ROOT));
  }

  private static String text(String value) {
    return Quoted.literal(value, Printable::isHidden);
  }
}
