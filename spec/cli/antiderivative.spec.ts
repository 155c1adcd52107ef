import { trapex, trapexJson } from "./run-cli";

test.each([
  ["x^3 - 2*x", "0", "3", "45/4"],
  ["x*log(1 + x)", "0", "1", "1/4"],
  ["exp(t)*cos(t)", "0", "pi/2", "(-1 + exp(pi/2))/2"],
  ["sqrt(x)*log(x)", "0", "1", "-4/9"],
  ["sqrt(1 - x^2)", "0", "1", "pi/4"],
  ["1/(1 + x^2)", "0", "inf", "pi/2"],
  ["exp(-x)*cos(x)", "0", "inf", "1/2"],
  ["x*sin(x)", "0", "pi", "pi"],
])("%s from %s to %s is %s", (integrand, from, to, form) => {
  const result = trapexJson("integrate", integrand, "--from", from, "--to", to, "--digits", "5");
  expect(result.closedForm?.text).toBe(form);
});

test.each([
  ["is wrong", "1/(2 + cos(x))"],
  ["uses a function that we lack", "sin(x)/x"],
  ["gives up", "sqrt(1 + sin(x)^2)/(2 + cos(x))"],
])("where nerdamer %s, the digits come alone", (_, integrand) => {
  const { status, stdout, stderr } = trapex("integrate", integrand, "--from", "0", "--to", "1");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/^status +certified$/m);
  expect(stdout).not.toMatch(/closed form|note/);
});
