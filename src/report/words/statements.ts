import type { StatementNotes, StatementReasons } from "../../results/reasons/statements";
import { conditionPhrase } from "./assumptions";
import { joined, say, type Wording } from "./phrase";

export const STATEMENT_REASONS: Wording<StatementReasons> = {
  definition: ({ name }) => `it defines ${name}, or gives it a value`,
  hypothesis: ({ word }) => `it is a hypothesis, after "${word}"`,
  "condition-on-symbols": () => "it is a condition on its symbols",
  "equation-to-solve": () =>
    "it may be an equation to solve or a constraint, and not an identity in its symbols",
  "may-be-meant-false": ({ word }) => `it may be false on purpose: the text has "${word}"`,
  "other-arithmetic": ({ word }) => `it may not be about ordinary numbers: the text has "${word}"`,
  "symbol-explained-in-prose": ({ name }) => `the text gives ${name} a meaning of its own`,
  "symbol-constrained": ({ name, atLine }) => `line ${atLine} ties ${name} to other values`,
  "symbol-may-vary": ({ name }) => `${name} may depend on the variable`,
  "own-notation": ({ name }) => `${name} may not have its usual meaning here`,
  "definition-may-not-apply": ({ name, atLine }) =>
    `the definition of ${name} at line ${atLine} may not be meant here`,
  "condition-in-prose": ({ text }) =>
    `it may hold only under a condition that is not read: ${text}`,
  "estimate-of-a-method": ({ word }) =>
    `the decimal may be what a method gives: the text has "${word}"`,
  "other-unit": () => "the sides may be in different units, such as degrees or percent",
  "rounded-values": () => "it computes with rounded values",
  "approximation-without-digits": () => "it is an approximation that states no accuracy",
  "layout-unclear": () => "its rows may be parted or joined in another way",
  "reading-unclear": ({ written }) => `${written} may be read in another way`,
  "undefined-function": ({ name }) => `no formula for the function ${name} is in force`,
  "undefined-symbol": ({ name }) => `no formula for ${name} is in force`,
  "asymptotic-statement": () => "it is a limit or an asymptotic statement",
  "terms-left-out": () => "it leaves terms out",
  "relation-not-checked": ({ relation }) => `the relation ${relation} is not checked`,
  "incomplete-formula": () => "a side of the relation is missing",
  "other-branch": () => "another branch of a root or a logarithm may be meant",
  "may-hold-in-a-region": () => "it may hold for some range of its parameters",
  "holds-with-definition": ({ name, atLine }) =>
    `it fails in general, and holds with ${name} as at line ${atLine}`,
  "formula-not-read": ({ why }, because) => say`it is not read: ${because(why)}`,
  "differs-if-read-literally": ({ why }, because) =>
    say`the sides differ as they are read, but ${because(why)}`,
};

export const STATEMENT_NOTES: Wording<StatementNotes> = {
  "part-of-chain": () => "Only the sides that are shown were compared.",
  "condition-borrowed": ({ conditions, atLine }) =>
    say`The condition ${joined(conditions.map(conditionPhrase))} is not written with this formula, but taken from line ${atLine}.`,
  "definition-used": ({ name, atLine }) => `${name} is taken as defined at line ${atLine}.`,
};
