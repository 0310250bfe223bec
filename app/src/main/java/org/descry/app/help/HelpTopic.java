package org.descry.app.help;

/**
 * A place in the manual.
 *
 * @param address as a link in the manual has it, such as {@code window.md#keys}
 * @param summary a few words from that place, or empty
 */
public record HelpTopic(String title, String address, String summary) {}
