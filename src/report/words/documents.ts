import type { DocumentReasons } from "../../results/reasons/documents";
import { shortened } from "../../syntax/read/text/place";
import type { Wording } from "./phrase";

export const DOCUMENT_REASONS: Wording<DocumentReasons> = {
  "macro-without-end": ({ macro }) =>
    `the macro ${shortened(macro)} expands without end, or to far more than a formula`,
  "macro-lacks-argument": ({ macro }) => `the macro ${shortened(macro)} lacks an argument`,
  "macro-not-understood": ({ macro }) =>
    `the meaning of ${shortened(macro)} cannot be known without running TeX`,
  "brace-not-closed": () => "unbalanced braces: a { is never closed",
  "brace-not-opened": () => "unbalanced braces: a } closes nothing",
  "opening-not-closed": ({ opening }) => `${shortened(opening)} is never closed`,
  "closing-not-opened": ({ closing }) => `${shortened(closing)} closes nothing`,
  "input-cycle": ({ name }) =>
    `${name} is already being read: the files include each other in a cycle`,
  "input-too-often": ({ name }) => `${name} is included too often, or too deeply`,
  "input-not-available": ({ name }) => `${name} is not read, since only one text was given`,
};
