//! Words and numbers as plain LaTeX, which needs no package.

/// A printed number, in mathematics mode.
pub(crate) fn number(printed: &str) -> String {
    match printed.split_once('e') {
        Some((mantissa, exponent)) => format!("${mantissa}\\times10^{{{exponent}}}$"),
        None => format!("${printed}$"),
    }
}

/// Text, with LaTeX's special characters escaped and symbols spelled out.
pub(crate) fn text(text: &str) -> String {
    text.chars().map(character).collect()
}

fn character(c: char) -> String {
    const PLAIN: &str = "0123456789+-()nkacjm";
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵏᵃᶜʲᵐ";
    const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₖₐ ⱼₘ";
    const SYMBOLS: &str = r"α\alpha β\beta γ\gamma δ\delta ε\epsilon ζ\zeta η\eta θ\theta κ\kappa λ\lambda μ\mu
        ν\nu ξ\xi π\pi σ\sigma τ\tau φ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Σ\Sigma Φ\Phi Ω\Omega ∂\partial
        ∫\int ∞\infty ≤\le ≥\ge ≠\ne ≈\approx ±\pm ×\times ·\cdot →\to √\surd …\ldots −- ′' << >> || ½\frac12
        \\backslash ^\wedge ~\sim 𝒢\mathcal{G} 𝓕\mathcal{F} ℓ\ell";
    let plain =
        |set: &str| set.chars().zip(PLAIN.chars()).find(|&(member, _)| member == c).map(|(_, plain)| plain);
    match c {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{c}"),
        '–' => "--".into(),
        '\u{303}' => "\\textasciitilde{}".into(),
        _ if c.is_whitespace() => " ".into(),
        _ => (plain(RAISED).map(|plain| format!("$^{plain}$")))
            .or_else(|| plain(LOWERED).map(|plain| format!("$_{plain}$")))
            .or_else(|| {
                SYMBOLS
                    .split_whitespace()
                    .find_map(|entry| entry.strip_prefix(c))
                    .map(|name| format!("${name}$"))
            })
            .unwrap_or_else(|| c.into()),
    }
}
