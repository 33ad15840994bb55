package org.slf4j.impl;

import org.dmmshield.reference.RecordedLog;
import org.slf4j.ILoggerFactory;

/** The class by which slf4j 1.7 finds its back end: here, the recorder for tests. */
public final class StaticLoggerBinder {
    private static final StaticLoggerBinder INSTANCE = new StaticLoggerBinder();

    private StaticLoggerBinder() {}

    public static StaticLoggerBinder getSingleton() {
        return INSTANCE;
    }

    public ILoggerFactory getLoggerFactory() {
        return RecordedLog::logger;
    }

    public String getLoggerFactoryClassStr() {
        return RecordedLog.class.getName();
    }
}
