package dev.wordprint.web;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.manifest.Finding;
import dev.wordprint.manifest.Manifest;
import dev.wordprint.manifest.PhraseMatch;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.wordlists.text.Printable;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks a selection, and says what came of it: a verdict, and a row for each file. */
record Check(Selection selection, String typed, boolean skipsMissing) {
  private static final int MAX_MANIFEST = 64 << 20;
  private static final String UNCHECKED = "cannot be checked here";

  Json run() throws IOException {
    List<PickedFile> files = selection.all();
    ExpectedPhrase phrase = typed.isBlank() ? null : ExpectedPhrase.of(typed);
    PickedFile first = null;
    int manifests = 0;
    for (PickedFile file : files) {
      if (isManifest(file)) {
        first = manifests++ == 0 ? file : first;
        Manifest manifest = phrase == null ? null : read(file);
        if (manifest != null && requireNonNull(phrase).check(manifest).matches()) {
          return release(file, manifest, phrase);
        }
      }
    }
    if (manifests > 1 && phrase == null) {
      return verdict(
          "open",
          "Nothing was checked",
          "There are " + manifests + " manifests; enter the phrase, or choose one of them.");
    }
    return first != null ? release(first, read(first), phrase) : content(files, phrase);
  }

  private static boolean isManifest(PickedFile file) {
    String name = "/" + file.path();
    return name.endsWith(".words") && !name.startsWith("/.", name.lastIndexOf('/'));
  }

  private static Manifest read(PickedFile file) throws IOException {
    if (file.size() > MAX_MANIFEST) {
      throw new IOException(
          Printable.escape(file.path())
              + " passes this page's limit of 64 MiB for a manifest; use the words command");
    }
    // TeaVM 0.16.0's ByteArrayInputStream.readNBytes does not advance, so this keeps it from being
    // called.
    return Manifest.read(
        new BufferedInputStream(new ByteArrayInputStream(file.bytes())), file.path());
  }

  private static Json content(List<PickedFile> files, @Nullable ExpectedPhrase phrase)
      throws IOException {
    if (files.size() != 1) {
      return verdict(
          "open",
          "This " + UNCHECKED,
          "There is no .words manifest among the files. If the phrase is that of the folder itself:"
              + " "
              + PickedFolder.WHY
              + ".");
    }
    if (phrase == null) {
      return verdict(
          "open",
          "Nothing was checked",
          "Enter the file's phrase, or add the manifest that lists it.");
    }
    PickedFile file = files.get(0);
    PhraseMatch match = phrase.check(file);
    if (!match.matches() && file.path().contains("/")) {
      return verdict(
          "open",
          "This " + UNCHECKED,
          "The phrase is not that of the folder's one file. If it is that of the folder itself: "
              + PickedFolder.WHY
              + ".");
    }
    String detail = Printable.escape(file.path()) + ": the phrase " + match + ".";
    return match.matches()
        ? verdict("pass", "The file is the one that the phrase names", detail)
        : mismatch(match, detail);
  }

  private Json release(PickedFile file, Manifest manifest, @Nullable ExpectedPhrase phrase) {
    Verifier verifier =
        phrase == null ? Verifier.of(manifest) : Verifier.of(manifest).expecting(phrase);
    Verification result =
        (skipsMissing ? verifier.skippingMissing() : verifier)
            .verifyEach(entry -> selection.find(file, entry));
    if (result.phrase().isPresent() && !result.phrase().get().matches()) {
      return mismatch(result.phrase().get(), Printable.escape(file.path()) + ": " + result + ".");
    }
    List<Json> rows = new ArrayList<>();
    int open = 0;
    for (Finding finding : result.findings()) {
      boolean unchecked =
          finding.status() == Finding.Status.UNREADABLE
              && finding.detail().equals(PickedFolder.WHY);
      open += unchecked ? 1 : 0;
      rows.add(
          new Json()
              .with("name", finding.entry().toString())
              .with(
                  "status",
                  unchecked ? UNCHECKED : finding.status().name().toLowerCase(Locale.ROOT))
              .with(
                  "kind",
                  unchecked || finding.status() == Finding.Status.SKIPPED
                      ? "open"
                      : finding.status().isFailure() ? "fail" : "pass")
              .with("detail", finding.detail()));
    }
    return summary(result, open).with("rows", rows);
  }

  private static Json summary(Verification result, int open) {
    if (!result.passed() && (open == 0 || result.failures().size() > open)) {
      return verdict("fail", "The check failed", result + ".");
    }
    if (open > 0) {
      return verdict(
          "open",
          "Not everything can be checked here",
          open + (open == 1 ? " folder " : " folders ") + UNCHECKED + ". Nothing else failed.");
    }
    return result.phrase().isPresent()
        ? verdict(
            "pass",
            "The files are those that the phrase names",
            result + ". Files that the manifest does not list were not checked.")
        : verdict(
            "open",
            "The files match their manifest, but no phrase vouches for it",
            result
                + ". This does not prove where either came from: whoever can replace the files can"
                + " replace the manifest too. Enter the release phrase.");
  }

  private static Json mismatch(PhraseMatch match, String detail) {
    return match.verdict() == PhraseMatch.Verdict.DIFFERENT
        ? verdict("fail", "The phrase does not match", detail)
        : verdict("fail", "The phrase cannot be used as it is", detail);
  }

  private static Json verdict(String kind, String title, String detail) {
    return new Json().with("kind", kind).with("title", title).with("detail", detail);
  }
}
