/** Internal: file names, file errors and writing whole files. */
@NullMarked
package dev.wordprint.files;

import org.jspecify.annotations.NullMarked;
