package org.eclipse.kura.core.configuration.metatype;

public enum Tscalar {
    STRING,
    INTEGER
}
