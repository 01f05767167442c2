/**
 * Describes records field by field, and binds JSON or YAML to them. The reader, the JSON Schemas
 * and the list of measures all work from this one description.
 */
package org.fluecheck.schema;
