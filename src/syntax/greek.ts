/** The lower-case Greek letters by name. LaTeX has a command for each of these names. */
export const GREEK_LETTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ α: "alpha", β: "beta", γ: "gamma", δ: "delta", ε: "epsilon", ζ: "zeta", η: "eta" },
    ...{ θ: "theta", ι: "iota", κ: "kappa", λ: "lambda", μ: "mu", ν: "nu", ξ: "xi", π: "pi" },
    ...{ ρ: "rho", σ: "sigma", τ: "tau", υ: "upsilon", φ: "phi", χ: "chi", ψ: "psi", ω: "omega" },
    ...{ ϑ: "vartheta", ϕ: "phi", ϵ: "epsilon" },
  }),
);

/** Every name that LaTeX sets as a Greek letter. */
export const GREEK_NAMES: ReadonlySet<string> = new Set([
  ...GREEK_LETTERS.values(),
  ...["varepsilon", "varphi", "varrho", "varsigma", "varpi"],
  ...["Gamma", "Delta", "Theta", "Lambda", "Xi", "Sigma", "Upsilon", "Phi", "Psi", "Omega"],
]);
