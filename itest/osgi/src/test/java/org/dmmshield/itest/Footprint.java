package org.dmmshield.itest;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.BundleReference;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** What the product occupies in the process. It is found by its code and types, whichever bundle is to blame. */
final class Footprint {
    private static final Predicate<String> OURS = Pattern.compile(
                    "(org\\.dmmshield\\.(?!itest|standin|kura\\.standin)|com\\.pi4j\\.|com\\.sun\\.jna\\.).*")
            .asMatchPredicate();

    private Footprint() {}

    /** Returns the sorted names of the threads that bear our name, run our code or hold one of our class loaders. */
    static List<String> threads() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> isOurs(thread.getKey(), thread.getValue()))
                .map(thread -> thread.getKey().getName())
                .sorted()
                .toList();
    }

    /** Describes the services that we registered or that have one of our types, sorted. */
    static List<String> services() {
        return Stream.of(Registry.context().getBundles())
                .flatMap(bundle -> Stream.ofNullable(bundle.getRegisteredServices())
                        .flatMap(Stream::of)
                        .filter(service -> OURS.test(bundle.getSymbolicName())
                                || types(service).stream().anyMatch(OURS))
                        .map(service -> bundle.getSymbolicName() + " " + types(service) + " "
                                + Objects.toString(service.getProperty("dmm.shield"), "")))
                .sorted()
                .toList();
    }

    private static List<String> types(ServiceReference<?> service) {
        return List.of((String[]) service.getProperty(Constants.OBJECTCLASS));
    }

    private static boolean isOurs(Thread thread, StackTraceElement[] stack) {
        return thread.getName().startsWith("DMM Shield")
                || (thread.getContextClassLoader() instanceof BundleReference loader
                        && OURS.test(loader.getBundle().getSymbolicName()))
                || Stream.of(stack).map(StackTraceElement::getClassName).anyMatch(OURS);
    }
}
