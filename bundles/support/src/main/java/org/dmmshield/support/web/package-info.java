/** What the servers of the front panel share. It is a package of its own, so that an adapter takes in no other helper. */
@NullMarked
package org.dmmshield.support.web;

import org.jspecify.annotations.NullMarked;
