/** Readings and reports as text, JSON and CSV. */
@NullMarked
package org.dmmshield.standalone.output;

import org.jspecify.annotations.NullMarked;
