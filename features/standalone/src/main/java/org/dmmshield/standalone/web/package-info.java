/** The front panel's web server. */
@NullMarked
package org.dmmshield.standalone.web;

import org.jspecify.annotations.NullMarked;
