package org.crisol.plugin;

/** What an input file holds, which tells Galaxy the datasets to offer. */
public enum DataKind {
    SEQUENCES,
    ALIGNMENT,
    TREE,
    TEXT,
    FOLDER
}
