package org.dmmshield.reference;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.helpers.MessageFormatter;

/** What the code under test logs at INFO and above while this is open, as lines like {@code WARN the message}. */
public final class RecordedLog implements AutoCloseable {
    private static final Set<RecordedLog> OPEN = ConcurrentHashMap.newKeySet();
    private static final Set<String> LEVELS = Set.of("info", "warn", "error");

    private final List<String> lines = Collections.synchronizedList(new ArrayList<>());
    private final List<String> audit = Collections.synchronizedList(new ArrayList<>());

    private RecordedLog() {}

    public static RecordedLog open() {
        RecordedLog log = new RecordedLog();
        OPEN.add(log);
        return log;
    }

    /** Returns a logger that writes to every open log. */
    public static Logger logger(String name) {
        return (Logger) Proxy.newProxyInstance(
                Logger.class.getClassLoader(),
                new Class<?>[] {Logger.class},
                (proxy, method, arguments) -> answer(name, method, arguments));
    }

    public List<String> lines() {
        return List.copyOf(lines);
    }

    /** Returns the lines of the audit log, which Kura too keeps apart from the others. */
    public List<String> audit() {
        return List.copyOf(audit);
    }

    /** Returns the warnings and errors. */
    public List<String> problems() {
        return lines().stream().filter(line -> !line.startsWith("INFO")).toList();
    }

    @Override
    public void close() {
        OPEN.remove(this);
    }

    private static @Nullable Object answer(String name, Method method, Object[] arguments) {
        if (LEVELS.contains(method.getName())) {
            Object[] values = arguments.length == 2 && arguments[1] instanceof Object[] many
                    ? many
                    : Arrays.copyOfRange(arguments, 1, arguments.length);
            String line = method.getName().toUpperCase(Locale.ROOT) + " "
                    + MessageFormatter.arrayFormat(String.valueOf(arguments[0]), values)
                            .getMessage();
            OPEN.forEach(log -> (name.equals("AuditLogger") ? log.audit : log.lines).add(line));
        }
        if (method.getReturnType() == boolean.class) {
            return method.getName().matches("is(Info|Warn|Error)Enabled");
        }
        return method.getReturnType() == String.class ? name : null;
    }
}
