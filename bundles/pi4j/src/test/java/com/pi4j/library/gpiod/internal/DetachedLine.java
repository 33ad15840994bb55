package com.pi4j.library.gpiod.internal;

/** A line with no native pointer behind it. It lives in Pi4J's package for the sake of the constructor. */
public abstract class DetachedLine extends GpioLine {
    protected DetachedLine(int offset) {
        super(offset, 0);
    }
}
