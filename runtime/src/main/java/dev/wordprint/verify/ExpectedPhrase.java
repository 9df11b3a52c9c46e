package dev.wordprint.verify;

import static java.util.Objects.requireNonNull;

import dev.wordprint.Cid;
import dev.wordprint.CidWords;
import dev.wordprint.DecodeException;
import dev.wordprint.Profile;
import dev.wordprint.Repair;
import dev.wordprint.WordCodec;
import dev.wordprint.decoding.Transcript;
import dev.wordprint.scheme.Edit;
import dev.wordprint.wordlists.text.Printable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A phrase that a person typed, to be held against the CID of a file or a manifest. */
public final class ExpectedPhrase {
  /** So many words can differ and still be slips: other content changes nearly all of them. */
  private static final int MAX_SLIPS = 3;

  /** How the phrase compares, from best to worst. */
  public enum Verdict {
    MATCHES,
    SLIP,
    DIFFERENT,
    UNREADABLE
  }

  /** A verdict and its explanation, which completes "the phrase …". */
  public record Result(Verdict verdict, String text) {}

  private final WordCodec codec;
  private final String typed;
  private @Nullable Repair<Cid> reading;
  private @Nullable DecodeException failure;

  public ExpectedPhrase(WordCodec codec, String typed) {
    this.codec = codec;
    this.typed = typed;
    try {
      reading = CidWords.of(codec).repair(typed);
    } catch (DecodeException e) {
      failure = e;
    }
  }

  /** Returns the CID that the phrase spells, after a repair if it needs one. */
  public Optional<Cid> cid() {
    return Optional.ofNullable(reading).map(Repair::value);
  }

  /** Returns the profiles under which content can have this phrase. */
  public List<Profile> profiles() {
    if (reading == null) {
      return List.of(Profile.values());
    }
    Cid cid = reading.value();
    if (cid.multihashCode() != 0x12 || (cid.codec() != 0x55 && cid.codec() != 0x70)) {
      return List.of();
    }
    if (cid.version() == 0) {
      return List.of(Profile.UNIXFS_V0_2015);
    }
    // A dag-pb CIDv1 may be a converted CIDv0.
    return cid.codec() == 0x55
        ? List.of(Profile.UNIXFS_V1_2025, Profile.KUBO_CIDV1)
        : List.of(Profile.UNIXFS_V1_2025, Profile.KUBO_CIDV1, Profile.UNIXFS_V0_2015);
  }

  /** Compares with the CID of a thing, such as a "file". */
  public Result compare(Cid actual, String thing) {
    if (reading == null) {
      List<String> slips = slips(actual);
      return slips.isEmpty()
          ? new Result(
              Verdict.UNREADABLE,
              "cannot be read, and is not close to that of this "
                  + thing
                  + ": "
                  + requireNonNull(failure).getMessage())
          : slip(slips);
    }
    if (!sameBlock(reading.value(), actual)
        && !(codec.scheme().equals("cid-digest")
            && Arrays.equals(reading.value().digest(), actual.digest()))) {
      // Without a checksum, a slip decodes to another CID.
      List<String> slips = reading.changes().isEmpty() ? slips(actual) : List.of();
      return slips.isEmpty()
          ? new Result(Verdict.DIFFERENT, "is that of a different " + thing)
          : slip(slips);
    }
    return reading.changes().isEmpty()
        ? new Result(Verdict.MATCHES, "matches")
        : slip(reading.changes().stream().map(Object::toString).toList());
  }

  private static boolean sameBlock(Cid a, Cid b) {
    return a.codec() == b.codec()
        && a.multihashCode() == b.multihashCode()
        && Arrays.equals(a.digest(), b.digest());
  }

  /** Each change reads "word 7: …". */
  private static Result slip(List<String> changes) {
    String places =
        changes.stream()
            .map(change -> change.substring("word ".length(), change.indexOf(':')))
            .collect(Collectors.joining(" and "));
    return new Result(
        Verdict.SLIP,
        "has "
            + (changes.size() == 1 ? "a slip in word " : "slips in words ")
            + places
            + ", otherwise it matches ("
            + String.join("; ", changes)
            + ")");
  }

  /** Compares word by word; returns no change if too many words differ. */
  private List<String> slips(Cid actual) {
    Optional<Transcript> transcript = Transcript.of(codec, typed);
    List<String> given = transcript.map(Transcript::words).orElse(List.of());
    List<String> right = transcript.map(read -> read.wordsOf(actual)).orElse(List.of());
    if (given.size() != right.size()) {
      return List.of();
    }
    List<String> changes =
        IntStream.range(0, right.size())
            .filter(i -> !given.get(i).equals(right.get(i)))
            .mapToObj(
                i -> new Edit(i + 1, Printable.shorten(given.get(i)), right.get(i)).toString())
            .toList();
    return changes.size() <= MAX_SLIPS ? changes : List.of();
  }
}
