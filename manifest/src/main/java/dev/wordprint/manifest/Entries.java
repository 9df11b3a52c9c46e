package dev.wordprint.manifest;

import dev.wordprint.manifest.text.Item;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** A manifest's items as entries, without a second copy of a long list. */
final class Entries extends AbstractList<Entry> implements RandomAccess {
  private final List<Item> items;

  Entries(List<Item> items) {
    this.items = items;
  }

  @Override
  public Entry get(int index) {
    return new Entry(items.get(index));
  }

  @Override
  public int size() {
    return items.size();
  }
}
