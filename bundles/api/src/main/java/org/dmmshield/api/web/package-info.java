/** What joins the front panel to a web server. The panel knows no server, and an adapter knows no route. */
@Export
@Version("1.1.0")
@NullMarked
package org.dmmshield.api.web;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
