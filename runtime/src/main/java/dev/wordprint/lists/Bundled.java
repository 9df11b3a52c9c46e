package dev.wordprint.lists;

import dev.wordprint.wordlists.BadInputException;
import dev.wordprint.wordlists.WordTable;
import dev.wordprint.wordlists.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The bundled tables by name. A table's class loads only when it is asked for. */
public final class Bundled {
  /** The BIP-39 lists come first, English leading. */
  public static final List<String> NAMES =
      List.of(
          "bip39-english",
          "bip39-chinese-simplified",
          "bip39-chinese-traditional",
          "bip39-czech",
          "bip39-french",
          "bip39-italian",
          "bip39-japanese",
          "bip39-korean",
          "bip39-portuguese",
          "bip39-spanish",
          "bytewords",
          "rfc2289",
          "pgp-even",
          "pgp-odd",
          "eff-large",
          "niceware",
          "cat",
          "pgp");

  public static final List<String> LANGUAGES = NAMES.subList(0, 10);

  private Bundled() {}

  /** Returns the list that a name means in any letter case, or by its language alone. */
  public static Optional<String> meant(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    String full = NAMES.contains(lower) ? lower : "bip39-" + lower;
    return NAMES.contains(full) ? Optional.of(full) : Optional.empty();
  }

  public static WordTable table(String name) {
    return switch (name) {
      case "bip39-english" -> English.table();
      case "bip39-chinese-simplified" -> ChineseSimplified.table();
      case "bip39-chinese-traditional" -> ChineseTraditional.table();
      case "bip39-czech" -> Czech.table();
      case "bip39-french" -> French.table();
      case "bip39-italian" -> Italian.table();
      case "bip39-japanese" -> Japanese.table();
      case "bip39-korean" -> Korean.table();
      case "bip39-portuguese" -> Portuguese.table();
      case "bip39-spanish" -> Spanish.table();
      case "bytewords" -> Bytewords.table();
      case "rfc2289" -> Rfc2289.table();
      case "pgp-even" -> PgpEven.table();
      case "pgp-odd" -> PgpOdd.table();
      case "eff-large" -> EffLarge.table();
      case "niceware" -> Niceware.table();
      case "cat" -> Cat.table();
      case "pgp" -> Pgp.table();
      default -> throw new BadInputException(Names.unknown(name, "a bundled word list", NAMES));
    };
  }

  /** Returns the first and last letters of each Byteword. */
  public static WordTable bytewordsMinimal() {
    return BytewordsMinimal.table();
  }

  /** Returns the name of the bundled list with these words. */
  public static Optional<String> nameOf(WordTable table) {
    for (String name : NAMES) {
      if (table(name).equals(table)) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }
}
