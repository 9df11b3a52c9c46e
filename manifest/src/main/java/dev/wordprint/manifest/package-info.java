/** Word manifests of releases. Start at {@link dev.wordprint.manifest.Manifest}. */
@NullMarked
package dev.wordprint.manifest;

import org.jspecify.annotations.NullMarked;
