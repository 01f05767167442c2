package org.fluecheck.render;

/**
 * What a format may need to know besides the report.
 *
 * @param file the input's name
 * @param oneOfMany whether other reports are printed with this one
 * @param all whether text lists the findings that need no attention too
 */
public record Style(String file, boolean oneOfMany, boolean all, boolean colour) {}
