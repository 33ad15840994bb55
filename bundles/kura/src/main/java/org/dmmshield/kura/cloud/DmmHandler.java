package org.dmmshield.kura.cloud;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static org.eclipse.kura.cloudconnection.request.RequestHandlerMessageConstants.ARGS_KEY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.request.RequestHandler;
import org.eclipse.kura.cloudconnection.request.RequestHandlerContext;
import org.eclipse.kura.message.KuraPayload;
import org.eclipse.kura.message.KuraResponsePayload;

/** Finds a request's resource, checks its arguments, and turns a refusal into a response code with its cause. */
final class DmmHandler implements RequestHandler {
    private final List<Resource> resources;

    /** Kura has two threads for the requests of all its handlers, and one must stay free. */
    private final Semaphore slowRequest = new Semaphore(1);

    DmmHandler(List<Resource> resources) {
        this.resources = resources;
    }

    @Override
    public KuraMessage doGet(RequestHandlerContext context, KuraMessage request) {
        return reply("GET", request);
    }

    @Override
    public KuraMessage doPut(RequestHandlerContext context, KuraMessage request) {
        return reply("PUT", request);
    }

    @Override
    public KuraMessage doPost(RequestHandlerContext context, KuraMessage request) {
        return reply("POST", request);
    }

    @Override
    public KuraMessage doDel(RequestHandlerContext context, KuraMessage request) {
        return reply("DEL", request);
    }

    @Override
    public KuraMessage doExec(RequestHandlerContext context, KuraMessage request) {
        return reply("EXEC", request);
    }

    private KuraMessage reply(String verb, KuraMessage message) {
        try {
            List<?> path = message.getProperties().get(ARGS_KEY.value()) instanceof List<?> given ? given : List.of();
            Resource resource = find(verb + "/" + (path.isEmpty() ? "" : path.get(0)));
            KuraResponsePayload payload = new KuraResponsePayload(HTTP_OK);
            payload.setBody(answer(resource, arguments(resource, path, message.getPayload())));
            return new KuraMessage(payload);
        } catch (Refusal e) {
            return failure(e.code(), e);
        } catch (IllegalArgumentException e) {
            return failure(HTTP_BAD_REQUEST, e);
        } catch (CalibrationException e) {
            return failure(HTTP_CONFLICT, e);
        } catch (ShieldException e) {
            return failure(HTTP_UNAVAILABLE, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return failure(HTTP_UNAVAILABLE, new Refusal(HTTP_UNAVAILABLE, "The request was interrupted."));
        }
    }

    private Resource find(String topic) {
        return resources.stream()
                .filter(resource -> resource.topic().equals(topic))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no request " + Texts.quote(topic)
                        + resources.stream()
                                .map(Resource::topic)
                                .collect(Collectors.joining(", ", ". The choices are ", "."))));
    }

    /** An argument that would be ignored is refused, so that a misspelt one cannot pass for the default. */
    private static CloudRequest arguments(Resource resource, List<?> path, KuraPayload payload) {
        Map<String, Object> metrics = new HashMap<>(payload.metrics());
        if (path.size() > 1) {
            String shield = path.stream().skip(1).map(String::valueOf).collect(Collectors.joining("/"));
            Object other = metrics.put(CloudRequest.SHIELD, shield);
            if (other != null && !other.equals(shield)) {
                throw new IllegalArgumentException("The topic and the metric shield name different shields.");
            }
        }
        for (String metric : metrics.keySet()) {
            if (!metric.startsWith("request") && !resource.metrics().contains(metric)) {
                throw new IllegalArgumentException(resource.topic() + " takes no " + Texts.quote(metric)
                        + ". Its metrics are " + resource.metrics() + ".");
            }
        }
        byte[] body = Objects.requireNonNullElse(payload.getBody(), new byte[0]);
        if (resource.takesFile() != (body.length > 0)) {
            throw new IllegalArgumentException(resource.topic()
                    + (resource.takesFile() ? " needs a file as its body." : " takes no body. Arguments are metrics."));
        }
        return new CloudRequest(new Settings(metrics), body);
    }

    private byte[] answer(Resource resource, CloudRequest request)
            throws Refusal, ShieldException, CalibrationException, InterruptedException {
        if (!resource.isSlow()) {
            return resource.action().answer(request);
        }
        if (!slowRequest.tryAcquire()) {
            throw new Refusal(HTTP_UNAVAILABLE, "Another reading or change is under way. Try again after its reply.");
        }
        try {
            return resource.action().answer(request);
        } finally {
            slowRequest.release();
        }
    }

    private static KuraMessage failure(int code, Exception cause) {
        KuraResponsePayload payload = new KuraResponsePayload(code);
        payload.setExceptionMessage(String.valueOf(cause.getMessage()));
        return new KuraMessage(payload);
    }
}
