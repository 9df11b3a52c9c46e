package dev.wordprint.wordlists;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Compiles a word list into a class with two static methods, {@code table()} and {@code codec()}.
 * The class lies in the annotated type's package, and is public if that type is.
 *
 * <pre>{@code
 * @Wordlist(value = "birds.txt", scheme = "radix")
 * interface Birds {}
 *
 * String words = BirdsWordlist.codec().encode(bytes);
 * }</pre>
 *
 * <p>Needs {@code words-processor} on the processor path and {@code words-runtime} as a dependency.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Wordlist {
  /**
   * The list's file: in the directory given by {@code -Awords.dir}, else among the resources.
   *
   * @return the file
   */
  String value();

  /**
   * The scheme of the generated {@code codec()}. The list must fit it.
   *
   * @return the scheme
   */
  String scheme() default "radix";

  /**
   * The generated class's simple name. By default, the annotated type's name and "Wordlist".
   *
   * @return the name, or an empty string
   */
  String className() default "";

  /**
   * The {@linkplain WordTable#fingerprint() fingerprint} that the list must have. Set it once
   * phrases are in use: any edit to the list changes what they mean.
   *
   * @return the fingerprint, or an empty string
   */
  String sha256() default "";
}
