/** Internal: the goals. Their names and parameters are the public part. */
@NullMarked
package dev.wordprint.maven;

import org.jspecify.annotations.NullMarked;
