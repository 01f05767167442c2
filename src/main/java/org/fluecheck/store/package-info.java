/**
 * Durable records, the audit trail, amendments and accounts, on SQLite or PostgreSQL. Plain JDBC,
 * so that commands can use it without booting the service.
 */
@NullMarked
package org.fluecheck.store;

import org.jspecify.annotations.NullMarked;
