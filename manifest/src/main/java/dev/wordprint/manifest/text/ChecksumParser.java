package dev.wordprint.manifest.text;

import dev.wordprint.Cid;
import dev.wordprint.manifest.Entry;
import dev.wordprint.wordlists.BadInputException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads a file such as SHA256SUMS. Each SHA-256 and SHA-512 becomes an entry. A sum of any other
 * hash is passed over, but only if its file has one of those too.
 */
final class ChecksumParser {
  private final SumFinder sums;
  private final Optional<String> subject;
  private final Predicate<String> wanted;
  private final Set<Entry> entries = new LinkedHashSet<>();

  /** By name, why the first sum of another hash cannot be checked. */
  private final Map<String, String> others = new LinkedHashMap<>();

  private ChecksumParser(ListLines lines, Predicate<String> wanted) {
    sums = new SumFinder(lines);
    subject = ListNames.subjectOf(lines.name());
    this.wanted = wanted;
  }

  /** Keeps only the entries with the names that are wanted, but reads every line. */
  static Listing parse(ListLines lines, Predicate<String> wanted) throws IOException {
    ChecksumParser parser = new ChecksumParser(lines, wanted);
    for (List<Sum> line = parser.sums.next(); !line.isEmpty(); line = parser.sums.next()) {
      line.forEach(parser::add);
    }
    parser.requireStrongSums();
    return new Listing(
        null, List.copyOf(parser.entries), lines.origin(Map.of(), parser.sums.titles()));
  }

  private void add(Sum sum) {
    String name = nameOf(sum);
    try {
      Cid cid = Digests.cid(sum.hash(), sum.digits());
      if (wanted.test(name)) {
        entries.add(new Entry(Entry.Kind.FILE, name, Optional.empty(), OptionalLong.empty(), cid));
      }
    } catch (Digests.OtherHash e) {
      if (wanted.test(name)) {
        others.putIfAbsent(
            EntryNames.normal(name),
            String.valueOf(sums.error(String.valueOf(e.getMessage())).getMessage()));
      }
    } catch (BadInputException e) {
      throw sums.error(String.valueOf(e.getMessage()));
    }
  }

  private void requireStrongSums() {
    for (Entry entry : others.isEmpty() ? List.<Entry>of() : entries) {
      others.remove(EntryNames.normal(entry.name()));
    }
    if (!others.isEmpty()) {
      String message = others.values().iterator().next();
      throw new UncheckableSums(
          message, List.copyOf(others.keySet()), !entries.isEmpty(), !sums.titles().isEmpty());
    }
  }

  /**
   * A sum without a whole name, or of standard input, is of the file that its own is named after.
   */
  private String nameOf(Sum sum) {
    String name = sum.name().strip();
    boolean isCut =
        !sum.hash().isEmpty()
            && name.contains("\\")
            && (name.endsWith("...") || name.endsWith("…"));
    boolean isPiped = subject.isPresent() && (name.equals("-") || name.equals("stdin"));
    if (!name.isEmpty() && !isCut && !isPiped) {
      return sum.name();
    }
    return subject.orElseThrow(
        () ->
            sums.error(
                isCut
                    ? SumFinder.CUT_ROW
                    : "the sum has no name beside it; restore the line, or give the sum with"
                        + " --expect"));
  }
}
