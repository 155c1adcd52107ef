import * as mathjs from "mathjs/number";

/** What mathjs builds: an operator with its operands, or a name, which has neither. */
export class MathNode {
  constructor(
    readonly op: string,
    _functionName?: string,
    readonly args: readonly MathNode[] = [],
  ) {}
}

type Parser = (text: string) => MathNode;

/** mathjs exports its factories without declaring their types. */
interface Factories {
  createParse: ((dependencies: object) => Parser) & { dependencies: string[] };
}

const createParse = (mathjs as unknown as Factories).createParse;

/**
 * mathjs's parser, with one plain class for its nodes and no type dispatch. Its own dependencies
 * take longer to load than the rest of a typical run, and only its evaluator needs them.
 */
export const parseWithMathjs: Parser = createParse({
  ...Object.fromEntries(createParse.dependencies.map((name) => [name, MathNode])),
  config: {},
  typed: Object.assign((_name: string, signatures: { string: Parser }) => signatures.string, {
    addConversion: (): void => {},
  }),
});
