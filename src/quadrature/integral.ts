import { Path } from "../analysis/path";
import { hasCode, type TrapexError } from "../base/error";
import { remember } from "../base/group";
import { call, product, symbol } from "../expression/tree";
import { substitute } from "../expression/walk";
import { planIntegral } from "./plan";
import {
  NOTHING,
  ZERO_SCHEME,
  lineScheme,
  periodicScheme,
  rationalQuadrature,
  type Course,
  type MapName,
  type Quadrature,
  type Scheme,
} from "./scheme";

/**
 * A ball around the integral along a path.
 * @throws TrapexError that names a hypothesis that fails.
 */
export function certifiedIntegral(path: Path, order: number | undefined, bits: number): Quadrature {
  path.strip("strip");
  if (path.cancels()) return NOTHING;
  const course = courseOf(path, "none");
  if (path.span === null && !path.isRational()) return onTheLine(path, order, bits).run();
  const plan = planIntegral(course, bits, order);
  if (plan === null) return NOTHING;
  return path.span === null
    ? rationalQuadrature(course, plan)
    : periodicScheme(course, path.periods(path.span), plan).run();
}

export function courseOf(path: Path, map: MapName): Course {
  const { expr, variable } = path;
  return { map, expr, variable, strip: path.strip("strip"), fold: path.fold() };
}

const sinhPaths = new WeakMap<Path, Path>();

/** x = sinh u turns exponential decay into double-exponential decay, and narrows the strip little. */
function underSinh(path: Path): Path {
  return remember(sinhPaths, path, () => {
    const u = symbol(path.variable);
    const mapped = substitute(path.expr, new Map([[path.variable, call("sinh", u)]]));
    return new Path(product([mapped, call("cosh", u)]), path.variable, null);
  });
}

function onTheLine(path: Path, order: number | undefined, bits: number): Scheme {
  const schemeOn = (line: Path, map: MapName) => (): Scheme => {
    const course = courseOf(line, map);
    const plan = planIntegral(course, bits, order);
    return plan === null ? ZERO_SCHEME : lineScheme(course, plan);
  };
  return smallestOf([schemeOn(path, "none"), schemeOn(underSinh(path), "sinh")], bits);
}

/** The first scheme that is about as small as a double-exponential rule can be, or else the smallest. */
function smallestOf(candidates: readonly (() => Scheme)[], bits: number): Scheme {
  const smallEnough = 400 + 0.2 * bits * Math.log(bits);
  let best: Scheme | undefined;
  let failure: TrapexError | undefined;
  for (const candidate of candidates) {
    try {
      const scheme = candidate();
      if (scheme.size < (best?.size ?? Infinity)) best = scheme;
      if (scheme.size <= smallEnough) break;
    } catch (error) {
      if (!hasCode(error, "unsupported", "singular", "limit")) throw error;
      failure ??= error;
    }
  }
  if (best === undefined) throw failure;
  return best;
}
