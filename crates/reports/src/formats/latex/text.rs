//! Words and numbers as LaTeX in ASCII, which needs no package.

/// The most characters in a row that a narrow column need not break.
const LONGEST_PIECE: usize = 16;

/// A printed number, in mathematics mode. If it `breaks`, it may run over several lines.
pub(super) fn number(printed: &str, breaks: bool) -> String {
    let (mantissa, exponent) = printed.split_once('e').unwrap_or((printed, ""));
    let pieces = mantissa.as_bytes().chunks(if breaks { 4 } else { usize::MAX }).map(String::from_utf8_lossy);
    let mantissa = Vec::from_iter(pieces).join("\\allowbreak");
    if exponent.is_empty() {
        format!("${mantissa}$")
    } else {
        format!("${mantissa}\\times10^{{{exponent}}}$")
    }
}

/// Text, with LaTeX's special characters escaped and its symbols typeset.
pub(super) fn words(text: &str, breaks: bool) -> String {
    let (mut typeset, mut rest, mut piece) = (String::new(), text, 0);
    while !rest.is_empty() {
        let starts_word = !text[..text.len() - rest.len()].ends_with(|c: char| c.is_ascii_alphanumeric());
        let (symbol, after) = next_symbol(rest, starts_word);
        piece = if symbol == " " { 0 } else { piece + rest[..rest.len() - after.len()].chars().count() };
        typeset += &symbol;
        if breaks && piece >= LONGEST_PIECE && after.starts_with(|c: char| !c.is_whitespace()) {
            typeset += "\\allowbreak{}";
            piece = 0;
        }
        rest = after;
    }
    typeset
}

/// About how many digits wide a printed number is, rather more than less.
pub(super) fn number_width(printed: &str) -> usize {
    let tenths = |c: char| match c {
        '.' => 6,
        '(' | ')' => 8,
        '-' => 16,
        // It becomes ×10.
        'e' => 42,
        _ => 10,
    };
    printed.chars().map(tenths).sum::<usize>().div_ceil(10)
}

/// About how many digits wide a text is, rather more than less.
pub(super) fn words_width(text: &str) -> usize {
    let tenths = |c: char| match c {
        '.' | ',' | ':' | ';' | '\'' | 'i' | 'l' => 6,
        ' ' | '-' | 'j' | 'f' | 't' | '(' | ')' | 'r' | 's' => 8,
        'c' | 'e' | 'z' => 9,
        '0'..='9' | 'a' | 'g' | 'o' | '/' => 10,
        'm' | 'w' | 'M' | 'W' => 19,
        'a'..='z' => 11,
        _ => 16,
    };
    text.chars().map(tenths).sum::<usize>().div_ceil(10)
}

/// The first character with its accent and scripts, and the text after them.
fn next_symbol(text: &str, starts_word: bool) -> (String, &str) {
    if let Some(rest) = text.strip_prefix("αs") {
        let (scripts, rest) = index(rest, '^').unwrap_or_else(|| script(rest, RAISED, '^'));
        return (format!("$\\alpha_s{scripts}$"), rest);
    }
    let mut characters = text.chars();
    let (first, mut rest) = (characters.next().unwrap_or(' '), characters.as_str());
    let has_accent = rest.starts_with(ACCENTS.map(|(mark, _)| mark));
    let is_letter = (starts_word || has_accent) && first.is_ascii_alphabetic();
    let is_script = RAISED.contains(first) || (first != ' ' && LOWERED.contains(first));
    let Some(mut base) = symbol(first).or(is_letter.then(|| first.into())).or(is_script.then(|| "{}".into()))
    else {
        return (plain(first), rest);
    };
    if is_script {
        rest = text;
    }
    for (mark, accent) in ACCENTS {
        if let Some(after) = rest.strip_prefix(mark) {
            (base, rest) = (format!("\\{accent}{{{base}}}"), after);
        }
    }
    let (lowered, after) = index(rest, '_').unwrap_or_else(|| script(rest, LOWERED, '_'));
    let (raised, after) = index(after, '^').unwrap_or_else(|| script(after, RAISED, '^'));
    if is_letter && after.len() + 1 == text.len() {
        return (base, after);
    }
    (format!("${base}{lowered}{raised}$"), after)
}

const ACCENTS: [(char, &str); 4] =
    [('\u{303}', "tilde"), ('\u{304}', "bar"), ('\u{305}', "bar"), ('\u{302}', "hat")];
const PLAIN: &str = "0123456789+-()nkacjm";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵏᵃᶜʲᵐ";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₖₐ ⱼₘ";

/// A run of raised or lowered characters, as in Γ₁₂.
fn script<'a>(text: &'a str, set: &str, mark: char) -> (String, &'a str) {
    let plain = |c: char| set.chars().zip(PLAIN.chars()).find(|&(member, _)| member == c && c != ' ');
    let rest = text.trim_start_matches(|c| plain(c).is_some());
    let run = String::from_iter(text.chars().map_while(plain).map(|(_, plain)| plain));
    (if run.is_empty() { run } else { format!("{mark}{{{run}}}") }, rest)
}

/// A short index after its `mark`, as in γ_H, σ_tot or c^CA.
fn index(text: &str, mark: char) -> Option<(String, &str)> {
    let tail = text.strip_prefix(mark)?;
    let rest = tail.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
    let index = &tail[..tail.len() - rest.len()];
    // The power in αs^2.00 has a point.
    if rest.strip_prefix('.').is_some_and(|after| after.starts_with(|c: char| c.is_ascii_digit())) {
        let rest = tail.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        return Some((format!("{mark}{{{}}}", &tail[..tail.len() - rest.len()]), rest));
    }
    match index.len() {
        1 => Some((format!("{mark}{index}"), rest)),
        2..=4 => Some((format!("{mark}{{\\mathrm{{{index}}}}}"), rest)),
        _ => None,
    }
}

/// A character that needs mathematics mode.
fn symbol(c: char) -> Option<String> {
    const SYMBOLS: &str = r"α\alpha β\beta γ\gamma δ\delta ε\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta κ\kappa
        λ\lambda μ\mu µ\mu ν\nu ξ\xi π\pi ρ\rho σ\sigma τ\tau φ\phi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta
        Θ\Theta Λ\Lambda Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega ∂\partial ∫\int ∑\sum ∞\infty ≤\le ≥\ge ≠\ne ≈\approx
        ≲\le ≳\ge ≪\ll ≫\gg ∝\propto ∈\in ⊗\otimes ±\pm ∓\mp ×\times ·\cdot →\to ↔\leftrightarrow √\surd …\ldots
        −- ′{}^{\prime}{} << >> || ½\frac12 ⅓\frac13 ¼\frac14 ¾\frac34 \\backslash ^\wedge ~\sim °{}^{\circ}{}
        ⟨\langle ⟩\rangle 𝒢\mathcal{G} 𝓕\mathcal{F} ℓ\ell {\{ }\}";
    SYMBOLS.split_whitespace().find_map(|entry| entry.strip_prefix(c)).map(str::to_owned)
}

fn plain(c: char) -> String {
    const ACCENTED: [(char, &str, &str); 5] = [
        ('\'', "áéíóúÁÉÍÓÚ", "aeiouAEIOU"),
        ('`', "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
        ('"', "äëïöüÄËÏÖÜ", "aeiouAEIOU"),
        ('^', "âêîôûÂÊÎÔÛ", "aeiouAEIOU"),
        ('~', "ãñõÃÑÕ", "anoANO"),
    ];
    let accented = |&(accent, marked, bare): &(char, &str, &str)| {
        marked
            .chars()
            .zip(bare.chars())
            .find(|&(marked, _)| marked == c)
            .map(|(_, bare)| format!("\\{accent}{bare}"))
    };
    match c {
        '&' | '%' | '$' | '#' | '_' => format!("\\{c}"),
        // After the end of a row, these would be read as its options.
        '[' | '*' => format!("{{{c}}}"),
        '–' => "--".into(),
        '—' => "---".into(),
        '"' | '”' => "''".into(),
        '“' => "``".into(),
        '’' => "'".into(),
        _ if c.is_whitespace() => " ".into(),
        _ if c.is_ascii_graphic() => c.into(),
        _ => ACCENTED.iter().find_map(accented).unwrap_or_else(|| format!("{{[U+{:04X}]}}", u32::from(c))),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    #[test]
    fn symbols_take_their_accents_and_scripts() {
        for (text, typeset) in [
            ("c_J² at O(αs²)", r"$c_J^{2}$ at O($\alpha_s^{2}$)"),
            ("J̃ and Γ₁₂", r"$\tilde{J}$ and $\Gamma_{12}$"),
            ("qq̄g", r"q$\bar{q}$g"),
            ("σ_tot in my_file, 10⁻⁸", r"$\sigma_{\mathrm{tot}}$ in my\_file, 10${}^{-8}$"),
            (r"[\input{é}] 世", r"{[}$\backslash$input$\{$\'e$\}$] {[U+4E16]}"),
        ] {
            assert_eq!(words(text, false), typeset);
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn any_text_becomes_ascii_with_balanced_marks(text in r"(\PC|[_{}$\\²₁αs′ \x{303}]){0,30}") {
            let typeset = words(&text, true);
            prop_assert!(typeset.is_ascii(), "{typeset}");
            let bare = typeset.replace("\\{", "").replace("\\}", "").replace("\\$", "");
            prop_assert_eq!(bare.matches('{').count(), bare.matches('}').count());
            prop_assert_eq!(bare.matches('$').count() % 2, 0);
        }
    }
}
