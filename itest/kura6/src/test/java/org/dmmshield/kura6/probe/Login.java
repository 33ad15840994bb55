package org.dmmshield.kura6.probe;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.security.Principal;
import java.util.List;

/**
 * In the place of Kura's filters. The header {@code Role} logs in. As in Kura 6, only a method's own annotation guards
 * it, and an anonymous caller keeps the container's security context. The header {@code Unchecked} skips the guard.
 */
public final class Login implements ContainerRequestFilter {
    @Context
    private ResourceInfo resource;

    @Override
    public void filter(ContainerRequestContext call) {
        String role = call.getHeaderString("Role");
        if (role != null) {
            call.setSecurityContext(new Identity(role));
        }
        RolesAllowed allowed = resource.getResourceMethod().getAnnotation(RolesAllowed.class);
        if (allowed != null
                && call.getHeaderString("Unchecked") == null
                && (role == null || !List.of(allowed.value()).contains(role))) {
            call.abortWith(Response.status(role == null ? 401 : 403).build());
        }
    }

    private record Identity(String role) implements SecurityContext {
        @Override
        public Principal getUserPrincipal() {
            return () -> role;
        }

        @Override
        public boolean isUserInRole(String asked) {
            return role.equals(asked);
        }

        @Override
        public boolean isSecure() {
            return false;
        }

        @Override
        public String getAuthenticationScheme() {
            return null;
        }
    }
}
