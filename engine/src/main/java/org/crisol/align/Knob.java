package org.crisol.align;

/** Scratch. */
public final class Knob {
    private Knob() {}

    public static float f(String name, double value) {
        String text = System.getProperty(name);
        return text == null ? (float) value : Float.parseFloat(text);
    }

    public static int i(String name, int value) {
        return Integer.getInteger(name, value);
    }
}
