package dev.wordprint.web;

import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Json;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;

/**
 * Has the chosen files checked, and puts the result into the page's words, with a row for each
 * file.
 */
record Check(JSArray<Host.Picked> picked, String typed, boolean skipsMissing) {
  Json run() throws IOException {
    Verifier verifier = Verifier.ofFiles(files());
    verifier = typed.isBlank() ? verifier : verifier.expecting(typed);
    Verification result = (skipsMissing ? verifier.skippingMissing() : verifier).verify();
    return heading(result).with("rows", rows(result));
  }

  private Map<String, PickedFile> files() {
    Map<String, PickedFile> files = new HashMap<>();
    for (int i = 0; i < picked.getLength(); i++) {
      PickedFile file = new PickedFile(picked.get(i));
      if (files.put(file.path(), file) != null) {
        throw new BadInputException(
            "two files are called " + Printable.quote(file.path()) + "; choose only one of them");
      }
    }
    return files;
  }

  private static Json heading(Verification result) {
    PhraseMatch match = result.phrase().orElse(null);
    String summary =
        result.isOfListing() || match == null ? sentence(result.toString()) : result + ".";
    return switch (result.outcome()) {
      case UNFIT -> heading("open", "Nothing was checked", summary);
      case UNDECIDED ->
          heading("open", "Not everything can be checked here", summary + " Nothing else failed.");
      case FAILED -> failure(result, match, summary);
      case PASSED ->
          match == null
              ? heading(
                  "open",
                  "The files match their manifest, but no phrase vouches for it",
                  summary
                      + " This does not prove where either came from: whoever can replace the files"
                      + " can replace the manifest too. Enter the release phrase.")
              : result.isOfListing()
                  ? heading(
                      "pass",
                      "The files are those that the phrase names",
                      summary + others(result.unchecked().size()))
                  : heading("pass", "The file is the one that the phrase names", summary);
    };
  }

  private static Json failure(Verification result, @Nullable PhraseMatch match, String summary) {
    if (match == null || match.matches()) {
      return heading(
          "fail",
          "The check failed",
          summary
              + (result.unlisted().isEmpty()
                  ? ""
                  : " Choose only the manifest and files that it lists."));
    }
    return heading(
        "fail",
        match.verdict() == PhraseMatch.Verdict.DIFFERENT
            ? "The phrase does not match"
            : "The phrase cannot be used as it is",
        result.isOfListing() ? Printable.escape(result.subject()) + ": " + result + "." : summary);
  }

  private static String others(int count) {
    return count == 0
        ? ""
        : count == 1
            ? " 1 other file in the folder is not listed, and was not checked."
            : " " + count + " other files in the folder are not listed, and were not checked.";
  }

  private static String sentence(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
  }

  private static Json heading(String kind, String title, String detail) {
    return new Json().with("kind", kind).with("title", title).with("detail", detail);
  }

  private static List<Json> rows(Verification result) {
    List<Json> rows = new ArrayList<>();
    for (Finding finding : result.findings()) {
      Finding.Status status = finding.status();
      boolean unchecked = status == Finding.Status.UNCHECKED;
      rows.add(
          row(
              finding.entry().name(),
              unchecked ? "cannot be checked here" : status,
              unchecked || status == Finding.Status.SKIPPED
                  ? "open"
                  : status.isFailure() ? "fail" : "pass",
              finding.detail()));
    }
    for (String name : result.unlisted()) {
      rows.add(
          row(name, "not listed", "fail", "it was chosen, but the manifest does not vouch for it"));
    }
    for (String name : result.unchecked()) {
      rows.add(row(name, "not checked", "open", ""));
    }
    return rows;
  }

  private static Json row(String name, Object status, String kind, String detail) {
    return new Json()
        .with("name", Printable.escape(name))
        .with("status", status)
        .with("kind", kind)
        .with("detail", detail);
  }
}
