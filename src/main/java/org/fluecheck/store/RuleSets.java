package org.fluecheck.store;

import java.io.IOException;
import java.sql.SQLException;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fluecheck.rules.RuleFiles;
import org.fluecheck.rules.catalogue.RuleBook;

/** Copies of the exact rules that reports and drafts were made under. */
final class RuleSets {
  private RuleSets() {}

  static String put(Sql sql, RuleBook rules) throws SQLException, IOException {
    if (!sql.exists("SELECT 1 FROM rule_sets WHERE sha256 = ?", rules.sha256())) {
      SortedMap<String, String> texts = new TreeMap<>(rules.files().texts());
      texts.keySet().removeIf(RuleFiles::isCases);
      sql.insert("rule_sets", rules.sha256(), Blobs.putTexts(sql, texts));
    }
    return rules.sha256();
  }

  /** The files as text. Their DRL is code: compile it only if it is known from elsewhere. */
  static RuleFiles get(Sql sql, String sha256) throws SQLException, IOException {
    String bundle =
        sql.first("SELECT bundle FROM rule_sets WHERE sha256 = ?", row -> row.getString(1), sha256)
            .orElseThrow(() -> new StoreException("The stored rules " + sha256 + " are missing."));
    RuleFiles files = new RuleFiles(Blobs.getTexts(sql, bundle));
    if (!files.sha256().equals(sha256)) {
      throw new StoreException("The stored rules " + sha256 + " have been altered.");
    }
    return files;
  }
}
