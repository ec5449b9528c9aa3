package org.crisol.plugin;

/** A contribution that users run, and that therefore declares its help and parameters. */
public interface Algorithm extends Plugin {
    Declaration declaration();

    @Override
    default String id() {
        return declaration().id();
    }
}
