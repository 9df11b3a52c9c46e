package dev.wordprint.scheme;

import static java.util.Objects.requireNonNull;

import dev.wordprint.lists.Bundled;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.checks.SchemeSpec;
import org.jspecify.annotations.Nullable;

/** Gives each {@link SchemeSpec} its algorithm. */
public final class Schemes {
  public static final int DEFAULT_BASE = 4;

  private Schemes() {}

  /** Returns the list to use when none is named, or null for a scheme without one. */
  public static @Nullable WordTable usualTable(SchemeSpec spec) {
    return spec.usualList().isEmpty() ? null : Bundled.table(spec.usualList());
  }

  /** Makes a scheme over a table that fits it. */
  public static Scheme create(SchemeSpec spec, @Nullable WordTable table, int base) {
    return switch (spec) {
      case CID -> new CidScheme(requireNonNull(table));
      case CID_DIGEST -> new CidDigest(requireNonNull(table));
      case RADIX -> new Radix(requireNonNull(table));
      case BIP39 -> new Bip39(requireNonNull(table));
      case BYTEWORDS -> Bytewords.joinedBy(" ", requireNonNull(table));
      case BYTEWORDS_URI -> Bytewords.joinedBy("-", requireNonNull(table));
      case BYTEWORDS_MINIMAL -> Bytewords.minimal(requireNonNull(table));
      case SIXWORD, SIXWORD_STRICT ->
          new Sixword(requireNonNull(table), spec == SchemeSpec.SIXWORD_STRICT);
      case BUBBLEBABBLE -> new BubbleBabble();
      case PGP -> new Pgp(requireNonNull(table));
      case NICEWARE -> new Niceware(requireNonNull(table));
      case HUMANENCODING, HUMANENCODING_CHECK ->
          new HumanEncoding(requireNonNull(table), spec == SchemeSpec.HUMANENCODING_CHECK);
      case CAT_TEXT, CAT_BYTES -> new Cat(requireNonNull(table), spec == SchemeSpec.CAT_TEXT, base);
    };
  }
}
