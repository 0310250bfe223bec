/**
 * Descry's public interface: reading and checking layouts, and writing a backend. Programs written against this package
 * keep working in later releases; every other package is internal.
 */
package org.descry.api;
