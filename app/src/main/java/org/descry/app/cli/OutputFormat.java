package org.descry.app.cli;

/** What {@code --format} takes. */
enum OutputFormat {
    TEXT,
    JSON
}
