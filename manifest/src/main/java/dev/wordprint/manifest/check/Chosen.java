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
import org.jspecify.annotations.Nullable;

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
    if (files.size() != 1 && request.phrase() == null) {
      selection = Selection.withoutPhrase(inputs, request);
    } else if (files.size() != 1) {
      Choice choice = new Choice(request).among(inputs);
      Evidence one = choice.isClose() ? null : oneWithItsLists(inputs, request);
      if (one != null) {
        return one;
      }
      selection = choice.selection();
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
    return selection.noteIn(against(listing, request));
  }

  private Evidence against(Listing listing, Request request) throws IOException {
    return new Examination(request, listing, List.of(Request.Part.COMPLETE))
        .in(
            new ChosenFiles(files, listing, request.complete()),
            new SuppliedHasher(listing.header().profile()));
  }

  /**
   * Returns the evidence on one file that has the phrase itself, if all else that was chosen are
   * lists that agree with it; or else null.
   */
  private @Nullable Evidence oneWithItsLists(List<Input> inputs, Request request)
      throws IOException {
    if (inputs.size() < files.size()
        || files.keySet().stream().anyMatch(path -> path.contains("/"))) {
      return null;
    }
    List<Input> lists = new ArrayList<>();
    List<Input> others = new ArrayList<>();
    for (Input input : inputs) {
      (Lookalikes.isListing(input) ? lists : others).add(input);
    }
    if (others.size() != 1 || Recogniser.of(others.get(0)) != Recogniser.Kind.PLAIN) {
      return null;
    }
    String path = others.get(0).name();
    Evidence itself = alone(path, request);
    if (!requireNonNull(itself.phrase()).matches()) {
      return null;
    }
    for (Input list : lists) {
      List<Result> own =
          against(list.read(request.wordlist()), request.withoutPhrase()).results().stream()
              .flatMap(List::stream)
              .filter(result -> result.path().equals(path))
              .toList();
      if (own.isEmpty() || own.stream().anyMatch(result -> result.status().isFailure())) {
        return null;
      }
    }
    return itself.noting(
        "It also agrees with "
            + Summary.some(lists.stream().map(Input::name).toList())
            + ", of which no other file was checked");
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
