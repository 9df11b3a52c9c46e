/** Internal: manifests, for the Maven plugin and the command. */
@NullMarked
package dev.wordprint.manifest;

import org.jspecify.annotations.NullMarked;
