/** Reading and writing manifests and checksum files. */
@NullMarked
package dev.wordprint.manifest.text;

import org.jspecify.annotations.NullMarked;
