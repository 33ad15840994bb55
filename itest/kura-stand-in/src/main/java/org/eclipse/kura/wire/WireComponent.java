package org.eclipse.kura.wire;

public interface WireComponent {}
