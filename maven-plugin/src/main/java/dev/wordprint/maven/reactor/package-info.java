/** Internal: facts about this build as values, and all that differs between Mavens. */
@NullMarked
package dev.wordprint.maven.reactor;

import org.jspecify.annotations.NullMarked;
