/** The only code that touches the network. */
@NullMarked
package dev.wordprint.manifest.http;

import org.jspecify.annotations.NullMarked;
