package dev.wordprint.manifest.check;

import static java.util.Objects.requireNonNull;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.place.ChosenFiles;
import dev.wordprint.manifest.text.Input;
import dev.wordprint.manifest.text.Listing;
import dev.wordprint.manifest.text.Recogniser;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Files that a person has chosen, by their paths: a listing with its files, or one file alone. */
public record Chosen(SortedMap<String, Content> files) implements Subject {
  private record ChosenInput(String name, Content content) implements Input {
    @Override
    public InputStream open() throws IOException {
      return content.open();
    }
  }

  @Override
  public Evidence examine(Request request) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Map.Entry<String, Content> file : files.entrySet()) {
      if (!file.getValue().isDirectory()) {
        inputs.add(new ChosenInput(file.getKey(), file.getValue()));
      }
    }
    Selection selection;
    if (files.size() != 1) {
      selection =
          request.phrase() == null
              ? Selection.withoutPhrase(inputs, request)
              : new Choice(request).among(inputs).selection();
    } else if (inputs.isEmpty() || Recogniser.isPlain(inputs.get(0))) {
      return alone(files.firstKey(), request);
    } else {
      selection = new Selection(inputs.get(0).read(request.wordlist()), "", List.of());
    }
    Listing listing = selection.listing();
    if (listing == null) {
      return Evidence.none(
          selection.doubt().isEmpty()
              ? "there is no manifest or checksum file among the files; add it. If the phrase is"
                  + " that of a folder itself: "
                  + ChosenFiles.NO_FOLDERS
              : selection.doubt() + "; enter the phrase, or choose one of them");
    }
    return selection.noteIn(
        new Examination(request, listing, List.of(Request.Part.COMPLETE))
            .in(
                new ChosenFiles(files, listing, request.complete()),
                new SuppliedHasher(listing.header().profile())));
  }

  private Evidence alone(String path, Request request) throws IOException {
    Expectation phrase = request.phrase();
    if (phrase == null) {
      return Evidence.none("enter the file's phrase, or add the manifest that lists it");
    }
    Comparison comparison =
        phrase.over(request.wordlist()).compare(requireNonNull(files.get(path)));
    return comparison.matches() || !path.contains("/")
        ? Evidence.ofContent(path, List.of(Request.Part.COMPLETE), comparison)
        : Evidence.none(
            "the phrase is not that of the folder's one file. If it is that of the folder itself: "
                + ChosenFiles.NO_FOLDERS);
  }
}
