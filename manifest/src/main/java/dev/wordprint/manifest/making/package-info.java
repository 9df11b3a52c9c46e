/** Making a manifest of files. */
@NullMarked
package dev.wordprint.manifest.making;

import org.jspecify.annotations.NullMarked;
