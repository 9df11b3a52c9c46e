/** From untrusted blocks to checked files in a folder. */
@NullMarked
package dev.wordprint.manifest.fetch;

import org.jspecify.annotations.NullMarked;
