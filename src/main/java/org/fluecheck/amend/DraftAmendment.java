package org.fluecheck.amend;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fluecheck.rules.BrokenRulesException;
import org.fluecheck.rules.catalogue.Amendment;
import org.fluecheck.rules.catalogue.FiledAmendment;
import org.fluecheck.rules.catalogue.RuleBook;
import org.fluecheck.rules.catalogue.RuleSet;
import org.fluecheck.schema.InputError;
import org.fluecheck.schema.Json;
import org.fluecheck.schema.RefusedException;

/**
 * An amendment that has been checked against the rules, and is not yet published. It is one YAML
 * file of data, so it may be drafted from a request.
 *
 * @param file its path within the rules folder
 * @param book the rules with it added
 * @param redline what it changes on its effective date
 * @param remarks what it leaves as it is, though its author may think otherwise
 */
public record DraftAmendment(
    String file,
    String text,
    Amendment amendment,
    RuleBook book,
    Redline redline,
    List<String> remarks) {

  /**
   * Drafts an amendment.
   *
   * @return empty if the rules already say all that is proposed
   * @throws RefusedException with every fault, each with its key or cell
   */
  public static Optional<DraftAmendment> of(RuleBook base, Proposal proposal) {
    RuleSet before = base.ruleSet(proposal.regulator(), proposal.effective());
    Map<String, JsonNode> patches = Drafter.patches(before, base.vocabulary(), proposal);
    if (patches.isEmpty()) {
      return Optional.empty();
    }
    String regulator = before.profile().id();
    Amendment amendment =
        new Amendment(regulator, proposal.effective(), null, proposal.reason(), patches);
    String file = Amendment.nextFile(base.files(), regulator, proposal.effective());
    String text = yaml(amendment);
    RuleBook book;
    try {
      book = base.with(base.files().with(Map.of(file, text)));
    } catch (BrokenRulesException e) {
      throw new RefusedException(
          e.problems().stream()
              .map(
                  problem ->
                      new InputError("", "It does not fit the other rules. " + problem.describe()))
              .toList());
    }
    RuleSet after = book.ruleSet(regulator, proposal.effective());
    return Optional.of(
        new DraftAmendment(
            file,
            text,
            amendment,
            book,
            Redline.between(before, after),
            Remarks.on(new FiledAmendment(file, amendment), book)));
  }

  /** The file that it adds, by its path. */
  public Map<String, String> files() {
    return Map.of(file, text);
  }

  /**
   * A record or tree as the text of a rule file. Every text is quoted, so none is read as anything
   * else.
   */
  public static String yaml(Object content) {
    try {
      return YAMLMapper.builder()
          .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
          .disable(YAMLGenerator.Feature.SPLIT_LINES)
          .build()
          .writeValueAsString(Json.tree(content));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
