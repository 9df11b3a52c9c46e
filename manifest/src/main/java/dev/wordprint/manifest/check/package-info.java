/** Hashing what was found, and the judge. */
@NullMarked
package dev.wordprint.manifest.check;

import org.jspecify.annotations.NullMarked;
