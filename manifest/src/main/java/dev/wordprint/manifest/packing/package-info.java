/** Packing a release as a CAR. */
@NullMarked
package dev.wordprint.manifest.packing;

import org.jspecify.annotations.NullMarked;
