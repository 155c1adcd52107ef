import { inspect } from "node:util";
import { evaluate, integrate } from "../../src";

const deferred = () => integrate("1/(2+cos(x))");
const isPending = (result) =>
  Object.getOwnPropertyDescriptor(result, "closedForm").get !== undefined;

describe("the closed form of an integral, which is sought when it is first read", () => {
  const eager = integrate("1/(2+cos(x))", { timeout: 100 });

  it("is sought at once under a time limit or a listener", () => {
    expect(isPending(eager)).toBe(false);
    expect(isPending(integrate("1/(2+cos(x))", { onProgress: () => {} }))).toBe(false);
  });

  it("becomes a plain property", () => {
    const result = deferred();
    expect(isPending(result)).toBe(true);
    expect(result.closedForm.text).toBe(eager.closedForm.text);
    expect(isPending(result)).toBe(false);
  });

  it("is copied, compared and printed as a plain property is", () => {
    expect(JSON.stringify(deferred())).toBe(JSON.stringify(eager));
    expect({ ...deferred() }).toStrictEqual(eager);
    expect(structuredClone(deferred())).toEqual(eager);
    expect(deferred()).toStrictEqual(eager);
    expect(inspect(deferred())).toBe(inspect(eager));
  });

  it("can be assigned, and read from a frozen result", () => {
    expect(Object.assign(deferred(), { closedForm: null }).closedForm).toBeNull();
    const frozen = Object.freeze(deferred());
    expect(frozen.closedForm).toEqual(eager.closedForm);
    expect(frozen.closedForm).toBe(frozen.closedForm);
  });

  it("knows the functions of its own call, and not those of a later one", () => {
    const ode = "y'' + x*y = 0, y(0) = 1, y'(0) = 0";
    const result = integrate("y(1)*cos(x)^2", { ode });
    integrate("y(1)*cos(x)^2", { ode: "y' = x*y, y(0) = 2" });
    expect(result.closedForm.text).toBe("pi*y(1)");
  });
});

test("the closed form of a series is sought when it is first read, too", () => {
  const series = "sum(1/n^2, n, 1, inf)";
  const [result, eager] = [evaluate(series), evaluate(series, { timeout: 100 })];
  expect([result, eager, evaluate("pi")].map(isPending)).toEqual([true, false, false]);
  expect(result.closedForm.text).toBe("pi^2/6");
  expect(result).toStrictEqual(eager);
});
