// Makes in GoRules ZEN the limit checks that Drools made, and prints the microseconds for one test.
"use strict";

const assert = require("node:assert");
const fs = require("node:fs");
const { ZenEngine } = require("@gorules/zen-engine");

const SECONDS = 10;

function decisionOf(expressions) {
  const node = (id, type, content = {}) => ({ id, type, name: id, content });
  const edge = (sourceId, targetId) => ({ id: sourceId, sourceId, targetId });
  return new ZenEngine().createDecision({
    nodes: [
      node("in", "inputNode"),
      node("limits", "expressionNode", {
        expressions: expressions.map((value, i) => ({
          id: `c${i}`,
          key: `c${i}`,
          value,
        })),
      }),
      node("out", "outputNode"),
    ],
    edges: [edge("in", "limits"), edge("limits", "out")],
  });
}

async function microsEach(decision, tests) {
  const start = process.hrtime.bigint();
  const elapsed = () => Number(process.hrtime.bigint() - start) / 1000;
  let count = 0;
  while (elapsed() < SECONDS * 1e6) {
    await decision.evaluate(tests[count++ % tests.length].measures);
  }
  return elapsed() / count;
}

async function main() {
  const { expressions, tests } = JSON.parse(fs.readFileSync(process.argv[2]));
  const decision = decisionOf(expressions);
  for (const test of tests) {
    const { result } = await decision.evaluate(test.measures);
    assert.deepStrictEqual(
      expressions.map((_, i) => result[`c${i}`]),
      test.met,
    );
  }
  await microsEach(decision, tests);
  console.log(await microsEach(decision, tests));
}

main();
