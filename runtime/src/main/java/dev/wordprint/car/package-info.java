/** CAR files, after the CARv1 and CARv2 specifications. */
@NullMarked
package dev.wordprint.car;

import org.jspecify.annotations.NullMarked;
