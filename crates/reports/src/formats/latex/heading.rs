//! The headings of columns, typeset as the paper has them.

use super::text;

/// A key, its heading, and about how many digits wide that is.
#[rustfmt::skip]
const HEADINGS: &[(&str, &str, usize)] = &[
    ("a", "$a$", 1), ("f", "$f(a)$", 4), ("tau", r"$\tau_a$", 2), ("q", "$Q$", 2),
    ("low", r"$\tau_{\mathrm{low}}$", 4), ("high", r"$\tau_{\mathrm{high}}$", 5),
    ("cumulant", r"$\sigma_c/\sigma$", 5), ("distribution", r"$\sigma^{-1}\,d\sigma/d\tau_a$", 11),
    ("cumulant_lower", r"$\sigma_c/\sigma$, lower", 12), ("cumulant_upper", r"$\sigma_c/\sigma$, upper", 12),
    ("gamma1_ca", r"$\gamma_1^{C_A}$", 4), ("gamma1_nf", r"$\gamma_1^{n_f}$", 4),
    ("c2_ca", "$c_2^{C_A}$", 4), ("c2_nf", "$c_2^{n_f}$", 4), ("cj2", "$c_J^2$", 3), ("r2", "$r^2$", 2),
    ("cf", "$C_F^2$", 3), ("ca", "$C_FC_A$", 6), ("nf", "$C_FT_Fn_f$", 8),
    ("a0", "$a_0$", 2), ("a1", "$a_1$", 2), ("a2", "$a_2$", 2), ("a3", "$a_3$", 2), ("b2", "$b_2$", 2), ("b3", "$b_3$", 2),
    ("tau1_max", r"$\tau_{\max}^{(1)}$", 5), ("tau2_max", r"$\tau_{\max}^{(2)}$", 5),
    ("tau_sph", r"$\tau_{\mathrm{sph}}$", 4),
    ("invariant", r"$\mu$-invariant", 11), ("mu_half", r"$\mu=\mu_J/2$", 9), ("mu_jet", r"$\mu=\mu_J$", 7),
    ("mu_double", r"$\mu=2\mu_J$", 8),
    ("cusp", r"$\Gamma_{\mathrm{cusp}}$", 5), ("non_cusp", r"$\gamma_F$", 3), ("beta", r"$\beta$", 2),
    ("fixed_order", r"$H,\tilde J,\tilde S$", 7), ("subtraction", r"$\delta_a$", 2),
    ("gap_mu", r"$\gamma_\Delta$", 3), ("gap_r", r"$\gamma_R$", 3),
    ("alpha_s", r"$\alpha_s(m_Z)$", 8), ("omega1", r"$\Omega_1$ [GeV]", 9), ("chi2", r"$\chi^2$", 3),
    ("error_upper", "upper error", 11), ("error_lower", "lower error", 11),
];

/// The heading of the column `key`, and its width in digits.
pub(super) fn heading(key: &str) -> (String, usize) {
    let known = |key: &str| HEADINGS.iter().find(|(known, ..)| *known == key);
    if let Some(&(_, heading, width)) = known(key) {
        return (heading.into(), width);
    }
    if let Some((stem, side @ ("error" | "lower" | "upper"))) = key.rsplit_once('_')
        && let Some((_, heading, width)) = known(stem)
    {
        return (format!("{heading}, {side}"), width + 7);
    }
    let words = key.replace('_', " ");
    (text::words(&words, false), text::words_width(&words))
}
