/** The one result of a validation, from which every format is rendered. */
package org.fluecheck.report;
