/**
 * The test document: what a crew measured, as records. It names no method and holds no limit.
 *
 * <p>Nearly every field is nullable, because absent evidence is judged and not refused. Records
 * gain fields, so build a document by binding a tree and not by calling constructors.
 */
package org.fluecheck.document;
