package dev.wordprint.manifest.place;

import dev.wordprint.manifest.Content;
import dev.wordprint.manifest.text.Item;
import java.util.Optional;
import java.util.function.Function;

/** Content that the caller finds for each entry. */
public record Supplied(Function<Item, Optional<Content>> contents) implements Place<Content> {
  @Override
  public Search<Content> find(Item item) {
    return Search.of(item, contents.apply(item));
  }
}
