/** Internal: word lists to classes. */
@NullMarked
package dev.wordprint.maven.generate;

import org.jspecify.annotations.NullMarked;
