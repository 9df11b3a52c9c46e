package dev.wordprint.wordlists;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SavedListsTest {
  private static final List<String> WORDS =
      List.of("abacus", "café", "yo-yo", "yoyo", "don't", "鳥", "zebra");
  private static final String CLEAN = String.join("\n", WORDS) + "\n";
  private static final String[] DICE = {"111", "112", "113", "114", "115", "116", "121"};

  @TempDir Path directory;

  static Stream<Arguments> forms() {
    String quoted = WORDS.stream().map(w -> '"' + w + '"').collect(Collectors.joining(", "));
    return Stream.of(
        form("BOM", "\ufeff" + CLEAN),
        Arguments.of("UTF-16 with BOM", CLEAN.getBytes(UTF_16)),
        Arguments.of("UTF-16LE with BOM", ("\ufeff" + CLEAN).getBytes(UTF_16LE)),
        form("CRLF", CLEAN.replace("\n", "\r\n")),
        form("CR", CLEAN.replace("\n", "\r")),
        form("no final newline", CLEAN.strip()),
        form("blank lines", "\n" + CLEAN.replace("\n", "\n\n")),
        form(
            "comments",
            "# Don't (\"a\", \"b\")\n#\n" + CLEAN.replace("yoyo", "#old\nyoyo # a toy")),
        form("stray spaces", CLEAN.replace("\n", " \t\n\u00a0 ")),
        form("NFD", Normalizer.normalize(CLEAN, Normalizer.Form.NFD)),
        form("numbered from 1", rows(i -> (i + 1) + ". " + WORDS.get(i))),
        form("numbered from 0", rows(i -> "000" + i + " " + WORDS.get(i))),
        form("dice", rows(i -> DICE[i] + "\t" + WORDS.get(i))),
        form(
            "dice with hyphens",
            rows(i -> String.join("-", DICE[i].split("")) + " " + WORDS.get(i))),
        form("commas", rows(i -> DICE[i] + "," + WORDS.get(i) + ",,") + ",,,\n"),
        form("semicolons", "sep=;\n" + rows(i -> '"' + DICE[i] + "\";\"" + WORDS.get(i) + '"')),
        form("numbers as decimals", rows(i -> DICE[i] + ".0," + WORDS.get(i))),
        form("numbers with decimal commas", rows(i -> (i + 1) + ",00;" + WORDS.get(i))),
        form(
            "numbers with exponents",
            rows(i -> "1." + DICE[i].substring(1) + "E+02\t" + WORDS.get(i))),
        form("dictionary entries", rows(i -> DICE[i] + ": \"" + WORDS.get(i) + "\",")),
        form("Python 2", "words = [" + quoted.replaceAll("\"([^\"]+)\"", "u\"$1\"") + "]"),
        form("C", "static const char *words[] = {" + quoted + ",\n  0 /* end */\n};"),
        form("C with NULL", "char *words[] = {" + quoted + ", NULL, };"),
        form("one quoted column", rows(i -> '"' + WORDS.get(i) + "\",")),
        form(
            "clear-signed",
            "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA1\n\n"
                + rows(i -> DICE[i] + "\t" + WORDS.get(i))
                + "\n-----BEGIN PGP SIGNATURE-----\n\nabcd\n-----END PGP SIGNATURE-----\n"),
        form("JSON", "[" + quoted.replace("é", "\\u00e9") + "]"),
        form(
            "Go",
            "package wordlist\n\n// It's a list.\nvar Wordlist = [7]string{\n\t"
                + quoted
                + ",\n}\n"),
        form(
            "Python",
            "'''\n  It's under a licence ('a', 'b').\n'''\n\nwords = ("
                + quoted.replace("'", "\\'").replace('"', '\'').replace(", ", ",\n    ")
                + ")\n"),
        form(
            "Java",
            "/* {\"x\", \"y\"} */ class L { static final String[] W = {" + quoted + "}; }"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void givesTheCleanList(String name, byte[] saved) throws IOException {
    WordTable table = read(saved);
    assertThat(table.words()).isEqualTo(WORDS);
    assertThat(table.fingerprint()).isEqualTo(WordTable.of(WORDS).fingerprint());
  }

  static Stream<Arguments> doubtful() {
    return Stream.of(
        Arguments.of(
            "abacus\ncafé\nzebra\n".getBytes(ISO_8859_1), ":2: byte 0xe9 is not valid UTF-8"),
        fault("My bird names\nwren\nrobin\n", ":1: `My bird names` holds whitespace"),
        fault("word\nwren\nrobin\n", ":1: `word` looks like a title"),
        fault("Birds\na\nb\nc\nd\ne\nf\ng\nh\n", ":1: `Birds` looks like a title"),
        fault("dice,word\n11,wren\n12,robin\n", ":1: `dice,word` is not a number and a word"),
        fault("11 wren\n12 robin\n14 finch\n", ":3: the row is numbered 14 where 13 is due"),
        fault("2 wren\n3 robin\n", ":1: the row is numbered 2 where 1 is due"),
        fault("11,\n12,\n13,\n", ":1: `11` starts a column of dice numbers"),
        fault(
            "wren\n!\n#\nrobin\n",
            ":3: `#` may be a word, in a list that has words of punctuation; if it is a word,"
                + " number"),
        fault("11,wren,40\n12,robin,31\n", ":1: `11,wren,40` has more cells"),
        fault("11;\"wren\";\"a\"\n12;\"robin\";\"b\"\n", ":2: `12;\"robin\";\"b\"` has more cells"),
        fault("11 wren,40\n12 robin,31\n", ":1: `wren,40` has more cells"),
        fault("1|wren\n2|robin\n", ":1: `1|wren` starts with a number"),
        fault("wren\n\0robin\nfinch\n", ":2: the line has a NUL"),
        fault("a\1\nb\n", ":1: `a\\u0001` holds the control character U+0001"),
        Arguments.of(
            CLEAN.getBytes(UTF_16LE),
            ":1: the line has a NUL, so the file is binary, UTF-32, or UTF-16 without"),
        Arguments.of(CLEAN.getBytes(UTF_16BE), ":1: the line has a NUL"),
        Arguments.of(
            ("\ufeff" + CLEAN).getBytes(Charset.forName("UTF-32LE")), ":1: the line has a NUL"),
        fault("['x', 'y', 0, 'z']", ":1: expected a quoted word"),
        fault(
            ("wren,".repeat(2000) + "x\n").repeat(3),
            ":1: `wren,wren,wren,wren,wren,wren,wren,wren,...` is longer"),
        fault("wren\n\"robin\"\nfinch\n", ":2: `\"robin\"` is in quotes"),
        fault("wren,1\nrobin,2\n", ":1: `wren,1` looks like several cells"),
        fault("a = ['x', 'y']\nb = ['z', 'w']\n", ":2: a second array of words starts here"),
        fault("['x', 'y'\n 'z']", ":2: expected a comma"),
        fault("[\"x\", \"y\",\n", ":2: the array has no closing ]"),
        fault("['x', 'caf\\xe9']", ":1: `\\xe9` is not a JSON escape"),
        fault("wren\ncaf\ufffd\n", ":2: `caf\ufffd` holds U+FFFD"),
        fault(
            "-----BEGIN PGP SIGNED MESSAGE-----\n\nwren\nrobin\n",
            ":1: the signed message has no text or no signature"),
        fault(
            "wren\n" + "a".repeat(65),
            ":2: `" + "a".repeat(40) + "...` is longer than 64 characters"),
        fault("", ": a list needs at least 2 words, but this has 0"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("doubtful")
  void namesTheLineAndTheCause(byte[] saved, String message) {
    assertThatThrownBy(() -> read(saved))
        .isInstanceOf(WordlistException.class)
        .hasMessageContaining("list.txt" + message);
  }

  @Test
  void numberedRowsMayHoldAnyPunctuation() throws IOException {
    assertThat(read("11 #\n12 \"\"\n13 (\n14 a,b\n15 7\n".getBytes(UTF_8)).words())
        .containsExactly("#", "\"\"", "(", "a,b", "7");
  }

  @Test
  void refusesWhatIsOverALimit() throws IOException {
    assertThatThrownBy(() -> read("a\n".repeat((1 << 20) + 1).getBytes(UTF_8)))
        .hasMessageContaining(":1048577: the list has more than 1048576 words");
    Path huge = directory.resolve("huge.txt");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength((64 << 20) + 1);
    }
    assertThatThrownBy(() -> WordTable.read(huge)).hasMessageContaining("larger than 64 MiB");
  }

  private WordTable read(byte[] saved) throws IOException {
    return WordTable.read(Files.write(directory.resolve("list.txt"), saved));
  }

  private static String rows(IntFunction<String> row) {
    return IntStream.range(0, WORDS.size())
        .mapToObj(row)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static Arguments form(String name, String text) {
    return Arguments.of(name, text.getBytes(UTF_8));
  }

  private static Arguments fault(String text, String message) {
    return Arguments.of(text.getBytes(UTF_8), message);
  }
}
