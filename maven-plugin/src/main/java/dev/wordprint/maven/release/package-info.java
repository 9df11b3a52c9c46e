/** Internal: what each manifest lists, and when it is written, signed and uploaded. */
@NullMarked
package dev.wordprint.maven.release;

import org.jspecify.annotations.NullMarked;
