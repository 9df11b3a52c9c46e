package dev.wordprint;

import dev.wordprint.repair.Edit;
import java.util.List;

/**
 * A value recovered from words, and what had to be changed. Show the changes to a person: a repair
 * is very likely right, but it is not certain.
 *
 * @param <T> bytes or a CID
 */
public final class Repair<T> {
  /** One word replaced, inserted or removed. */
  public static final class Change {
    private final Edit edit;

    Change(Edit edit) {
      this.edit = edit;
    }

    /**
     * {@return the place among the given words, counted from 1; an inserted word goes before it}
     */
    public int position() {
      return edit.position();
    }

    /** {@return the given word, escaped and shortened, or an empty string if one was left out} */
    public String given() {
      return edit.given();
    }

    /** {@return the right word, or an empty string if the given word is one too many} */
    public String corrected() {
      return edit.corrected();
    }

    /** {@return an instruction such as "word 12: `zebra` should be `drive`"} */
    @Override
    public String toString() {
      return edit.toString();
    }
  }

  private final T value;
  private final List<Change> changes;

  Repair(T value, List<Change> changes) {
    this.value = value;
    this.changes = changes;
  }

  /** {@return what the corrected words spell} */
  public T value() {
    return value;
  }

  /** {@return the changes in order; none if the words were right} */
  public List<Change> changes() {
    return changes;
  }
}
