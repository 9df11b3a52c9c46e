/** What the page's workers run, compiled to JavaScript by TeaVM. */
@NullMarked
package dev.wordprint.web;

import org.jspecify.annotations.NullMarked;
