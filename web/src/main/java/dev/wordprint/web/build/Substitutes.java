package dev.wordprint.web.build;

import java.util.List;
import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/**
 * Tells TeaVM to take some classes from the package {@code jdk}, where they have a T before their
 * names.
 */
public final class Substitutes extends SimpleSubstitutionPolicy {
  private static final List<String> CLASSES =
      List.of(
          "java.util.HexFormat",
          "java.text.Normalizer",
          "java.security.MessageDigest",
          "dev.wordprint.text.Octets",
          "dev.wordprint.lists.Niceware",
          "dev.wordprint.decoding.OtherSchemes");

  /** For the service loader. */
  public Substitutes() {}

  @Override
  public void contribute(SubstitutionSink sink) {
    for (String name : CLASSES) {
      sink.selectClasses(other -> other.equals(name) || other.startsWith(name + "$"))
          .replacePackage(name.substring(0, name.lastIndexOf('.')), "dev.wordprint.web.jdk")
          .simpleNamePrefix("T");
    }
  }
}
