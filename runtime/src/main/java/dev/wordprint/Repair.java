package dev.wordprint;

import dev.wordprint.decoding.Diagnosis;
import dev.wordprint.repair.Edit;
import dev.wordprint.repair.Fix;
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
     * The change of a misspelt answer has that answer's number.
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

  /** Returns the repair that a diagnosis has found, or throws its error. */
  static Repair<byte[]> of(Diagnosis diagnosis) {
    Fix fix = diagnosis.findings().repair();
    if (fix == null) {
      throw new DecodeException(diagnosis);
    }
    return new Repair<>(fix.data(), fix.edits().stream().map(Change::new).toList());
  }

  /** {@return what the corrected words spell} */
  public T value() {
    return value;
  }

  /** {@return the changes in order, those of answers last; none if the words were right} */
  public List<Change> changes() {
    return changes;
  }
}
