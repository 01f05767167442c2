package org.fluecheck.report;

import java.util.List;
import org.fluecheck.schema.Field;

/** A data sheet that a method wants shown whole, ready to print. */
public record Table(
    @Field("title") String title,
    @Field("column headings") List<String> columns,
    @Field("rows of cells") List<List<String>> rows) {}
