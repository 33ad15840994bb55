package org.dmmshield.api.web;

import org.osgi.annotation.versioning.ProviderType;

/** The front panel's page and JSON routes, as a service for an adapter to put on a web server. */
@ProviderType
public interface Panel {
    /** How the path of every route with data begins. All else is the static page. */
    String DATA = "v1/";

    /** Answers a request. It checks the permission itself, before it reads the body, and refuses with a status. */
    Response answer(Request request);
}
