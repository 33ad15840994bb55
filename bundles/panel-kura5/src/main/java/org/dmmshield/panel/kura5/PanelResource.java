package org.dmmshield.panel.kura5;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.annotation.security.PermitAll;
import javax.annotation.security.RolesAllowed;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.container.ContainerRequestContext;
import javax.ws.rs.core.Context;
import javax.ws.rs.core.Response;
import org.dmmshield.api.web.Panel;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Request;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.useradmin.Role;
import org.osgi.service.useradmin.UserAdmin;

/** The panel at {@code /services/dmmshield/}. Kura checks the session, its XSRF token and the roles named here. */
@Component(service = PanelResource.class, immediate = true)
@Path("dmmshield")
public final class PanelResource {
    private static final String VIEW = "dmmshield.view";
    private static final String CONTROL = "dmmshield.control";
    private static final String CALIBRATE = "dmmshield.calibrate";
    private static final Map<String, Permission> ROLES =
            Map.of(VIEW, Permission.VIEW, CONTROL, Permission.CONTROL, CALIBRATE, Permission.CALIBRATE);

    private final Panel panel;

    /** Lists the permissions in Kura's identity editor. They are never removed, so that identities keep them across updates. */
    @Activate
    public PanelResource(@Reference Panel panel, @Reference UserAdmin users) {
        this.panel = panel;
        ROLES.keySet().forEach(role -> users.createRole("kura.permission.rest." + role, Role.GROUP));
    }

    @GET
    @PermitAll
    public Response page(@Context ContainerRequestContext call) {
        // The page's links are relative.
        return call.getUriInfo().getPath().endsWith("/")
                ? forward("", call)
                : Response.status(Response.Status.SEE_OTHER)
                        .header("Location", "/services/dmmshield/")
                        .build();
    }

    @GET
    @Path("{name}")
    @PermitAll
    public Response file(@PathParam("name") String name, @Context ContainerRequestContext call) {
        return forward(name, call);
    }

    @GET
    @Path(Panel.DATA + "{route:.+}")
    @RolesAllowed({VIEW, CONTROL, CALIBRATE})
    public Response read(@PathParam("route") String route, @Context ContainerRequestContext call) {
        return forward(Panel.DATA + route, call);
    }

    @POST
    @Path(Panel.DATA + "{route:.+}")
    @RolesAllowed({CONTROL, CALIBRATE})
    public Response change(@PathParam("route") String route, @Context ContainerRequestContext call) {
        return forward(Panel.DATA + route, call);
    }

    private Response forward(String path, ContainerRequestContext call) {
        Optional<Permission> permission = ROLES.entrySet().stream()
                .filter(role -> call.getSecurityContext().isUserInRole(role.getKey()))
                .map(Map.Entry::getValue)
                .max(Comparator.naturalOrder());
        String query =
                Objects.requireNonNullElse(call.getUriInfo().getRequestUri().getRawQuery(), "");
        var answer = panel.answer(new Request(call.getMethod(), path, query, call.getEntityStream(), permission));
        Response.ResponseBuilder response =
                Response.status(answer.status()).entity(answer.body().getBytes(UTF_8));
        answer.headers().forEach(response::header);
        return response.build();
    }
}
