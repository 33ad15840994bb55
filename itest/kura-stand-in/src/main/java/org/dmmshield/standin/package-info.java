/** Just enough of Kura's behaviour to carry envelopes over the real Wire Admin. It proves nothing about Kura. */
@NullMarked
package org.dmmshield.standin;

import org.jspecify.annotations.NullMarked;
