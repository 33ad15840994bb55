package org.dmmshield.panel.kura6;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dmmshield.support.web.KuraCall.CALIBRATE;
import static org.dmmshield.support.web.KuraCall.CONTROL;
import static org.dmmshield.support.web.KuraCall.VIEW;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.security.Principal;
import java.util.Optional;
import org.dmmshield.api.web.Panel;
import org.dmmshield.support.web.KuraCall;
import org.eclipse.kura.audit.AuditContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.useradmin.Role;
import org.osgi.service.useradmin.UserAdmin;

/** The panel at {@code /services/dmmshield/}. Kura checks the login and the roles named here. */
@Component(service = PanelResource.class, immediate = true, property = "osgi.jakartars.resource=true")
@Path("dmmshield")
public final class PanelResource {
    private final Panel panel;
    private volatile boolean serving = true;

    /** Lists the permissions in Kura's identity editor. They are never removed, so that identities keep them across updates. */
    @Activate
    public PanelResource(@Reference Panel panel, @Reference UserAdmin users) {
        this.panel = panel;
        KuraCall.groups().forEach(group -> users.createRole(group, Role.GROUP));
    }

    /** Ends the feeds, whose threads would otherwise keep running this bundle's code. */
    @Deactivate
    void stop() {
        serving = false;
    }

    @GET
    @PermitAll
    public Response page(@Context ContainerRequestContext call) {
        return forward("", call);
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
        var answer = new KuraCall(
                        call.getMethod(),
                        call.getUriInfo().getRequestUri(),
                        call.getHeaders(),
                        call.getEntityStream(),
                        call.getSecurityContext()::isUserInRole,
                        Optional.ofNullable(call.getSecurityContext().getUserPrincipal())
                                .map(Principal::getName),
                        AuditContext.current()
                                .map(context -> context.getProperties().get("ip")))
                .answer(panel, path);
        StreamingOutput stream = out -> KuraCall.stream(answer, out, () -> serving);
        Response.ResponseBuilder response = Response.status(answer.status())
                .entity(answer.feed().isPresent() ? stream : answer.body().getBytes(UTF_8));
        answer.headers().forEach(response::header);
        return response.build();
    }
}
