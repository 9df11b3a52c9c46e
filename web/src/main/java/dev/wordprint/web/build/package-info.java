/** Run by the build, to put the page together. */
@NullMarked
package dev.wordprint.web.build;

import org.jspecify.annotations.NullMarked;
