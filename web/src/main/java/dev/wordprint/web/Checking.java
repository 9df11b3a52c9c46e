package dev.wordprint.web;

import dev.wordprint.manifest.ExpectedPhrase;
import dev.wordprint.manifest.Verification;
import dev.wordprint.manifest.Verifier;
import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.text.Json;
import dev.wordprint.wordlists.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.core.JSArray;

/** Has the chosen files checked, and answers with what the page is to show. */
record Checking(JSArray<Host.Picked> picked, String typed, boolean skipsMissing, boolean maySkip) {
  private static final int MOST_FAILURES = 2000;

  Json run() throws IOException {
    Map<String, PickedFile> files = files();
    Verifier verifier = Verifier.ofFiles(files);
    Given given = Given.NOTHING;
    if (!typed.isBlank()) {
      ExpectedPhrase expected = ExpectedPhrase.of(typed);
      verifier = verifier.expecting(expected);
      given = expected.isChecksum() ? Given.CHECKSUM : Given.PHRASE;
    }
    Verification result = (skipsMissing ? verifier.skippingMissing() : verifier).verify();
    List<String> paths = List.copyOf(files.keySet());
    Headline headline = new Headlines(result, given, paths, maySkip).headline();
    return new Json()
        .with("kind", headline.tone())
        .with("title", headline.title())
        .with("detail", headline.detail())
        .with("notes", result.caveats())
        .with("report", report(result))
        .with("rows", new Rows(result, given, headline.tone()).of(paths));
  }

  /** Returns the library's own lines, which are those of the command. */
  private static List<String> report(Verification result) {
    List<String> lines = new ArrayList<>(List.of(result.toString()));
    result.failures().stream().limit(MOST_FAILURES).forEach(found -> lines.add(found.toString()));
    return lines;
  }

  private Map<String, PickedFile> files() {
    Map<String, PickedFile> files = new LinkedHashMap<>();
    for (int i = 0; i < picked.getLength(); i++) {
      PickedFile file = new PickedFile(picked.get(i));
      if (files.put(file.path(), file) != null) {
        throw new BadInputException(
            "two files are called " + Printable.quote(file.path()) + "; choose only one of them");
      }
    }
    return files;
  }
}
