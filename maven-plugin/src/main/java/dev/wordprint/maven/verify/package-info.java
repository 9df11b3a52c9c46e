/** Internal: the requests and places that the verify goal hands to the verifier. */
@NullMarked
package dev.wordprint.maven.verify;

import org.jspecify.annotations.NullMarked;
