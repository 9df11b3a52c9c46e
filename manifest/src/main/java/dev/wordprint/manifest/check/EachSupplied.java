package dev.wordprint.manifest.check;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.place.Supplied;
import dev.wordprint.manifest.text.Item;
import dev.wordprint.manifest.text.Listing;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A listing whose content the caller finds, entry by entry. */
public record EachSupplied(Listing listing, Function<Item, Optional<Content>> contents)
    implements Subject {
  @Override
  public Evidence examine(Request request) throws IOException {
    return new Examination(request, listing, List.of())
        .in(new Supplied(contents), new SuppliedHasher(listing.header().profile()));
  }
}
