package dev.wordprint.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wordprint.Repair;
import dev.wordprint.WordCodec;
import dev.wordprint.cli.terminal.Input;
import dev.wordprint.cli.terminal.MarkedPhrase;
import dev.wordprint.cli.terminal.Output;
import dev.wordprint.cli.terminal.Terminal;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Json;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prints what verify has found, for people or for scripts.
 *
 * @param codec that of the typed phrase
 */
record VerificationPrinter(
    Output out, Form form, boolean quiet, Codec codec, @Nullable String typed, boolean repairs) {
  /** Gives the codec only when it is needed, since a manifest's word list may fit no phrase. */
  interface Codec {
    WordCodec get() throws IOException;
  }

  enum Form {
    TEXT,
    JSON
  }

  void print(Verification result, boolean isChecksum) throws IOException {
    PhraseMatch match = result.phrase().orElse(null);
    String noun = isChecksum ? "the checksum " : "the release phrase ";
    String onPhrase = result.isOfListing() && !isChecksum ? noun + match : result.toString();
    if (match != null) {
      admit(onPhrase, match);
    }
    String summary =
        result
            + (match != null && result.passed() && result.isOfListing()
                ? "; " + noun + "matches"
                : "");
    if (form == Form.JSON) {
      json(result, summary, match);
    } else if (match != null && !match.matches()) {
      mismatch(onPhrase, match);
      result.caveats().forEach(Terminal::note);
    } else if (!quiet || !result.passed()) {
      text(result, summary);
    }
  }

  /** Refuses a phrase that says nothing about the content, and reports repairs even when quiet. */
  private void admit(String onPhrase, PhraseMatch match) {
    if (match.verdict() == PhraseMatch.Verdict.UNREADABLE
        || match.verdict() == PhraseMatch.Verdict.UNCHECKABLE) {
      throw new BadInputException(onPhrase);
    }
    if (repairs && match.verdict() != PhraseMatch.Verdict.SLIP) {
      Input.report(match.changes(), "");
    }
  }

  private void mismatch(String onPhrase, PhraseMatch match) throws IOException {
    out.println(Terminal.verdict("FAILED     " + onPhrase, false));
    out.flush();
    if (match.verdict() == PhraseMatch.Verdict.SLIP) {
      codec
          .get()
          .transcribe(requireNonNull(typed))
          .ifPresent(
              read -> Terminal.note("  " + MarkedPhrase.marking(read.words(), match.changes())));
    }
  }

  private void text(Verification result, String summary) throws IOException {
    for (Finding finding : shown(result)) {
      out.println(Terminal.verdict(finding.toString(), !finding.status().isFailure()));
    }
    for (String name : result.unlisted()) {
      out.println(Terminal.verdict("UNLISTED   " + Printable.escape(name), false));
    }
    out.println(result.isOfListing() ? summary : Terminal.verdict("ok         " + summary, true));
    out.flush();
    for (String caveat : result.caveats()) {
      Terminal.note(caveat);
    }
  }

  private List<Finding> shown(Verification result) {
    return quiet ? result.failures() : result.findings();
  }

  private void json(Verification result, String summary, @Nullable PhraseMatch match)
      throws IOException {
    List<Json> changes = new ArrayList<>();
    for (Repair.Change change : match == null ? List.<Repair.Change>of() : match.changes()) {
      changes.add(
          new Json()
              .with("position", change.position())
              .with("given", change.given())
              .with("corrected", change.corrected()));
    }
    List<Json> files = new ArrayList<>();
    if (!result.isOfListing()) {
      files.add(file(result.subject(), result.passed() ? "ok" : "failed", "the phrase " + match));
    }
    for (Finding finding : shown(result)) {
      files.add(file(finding.entry().name(), finding.status(), finding.detail()));
    }
    for (String name : result.unlisted()) {
      files.add(file(name, "unlisted", ""));
    }
    Writer text = new OutputStreamWriter(out, UTF_8);
    new Json()
        .with("passed", result.passed())
        .with("summary", summary)
        .with("phrase", match == null ? null : match.verdict())
        .with("changes", changes)
        .with("files", files)
        .with("caveats", result.caveats())
        .write(text, 2);
    text.append('\n').flush();
  }

  private static Json file(String name, Object status, String detail) {
    return new Json().with("name", name).with("status", status).with("detail", detail);
  }
}
