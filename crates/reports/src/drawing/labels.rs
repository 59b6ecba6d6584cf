//! How plots name the theory.

use physics::{Normalisation, Order, Rule, Rules, Settings, Uncertainty};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Quantity {
    #[default]
    Distribution,
    Cumulant,
}

crate::choices!(Quantity {
    "distribution" => Quantity::Distribution,
    "cumulant" => Quantity::Cumulant,
});

impl Quantity {
    /// The label of its axis.
    pub(crate) fn label(self, normalisation: Normalisation) -> String {
        let norm = if normalisation == Normalisation::Born { "σ_{0}" } else { "σ_{tot}" };
        match self {
            Self::Distribution => format!("(1/{norm}) dσ/dτ_{{a}}"),
            Self::Cumulant => format!("σ_{{c}}(τ_{{a}})/{norm}"),
        }
    }
}

/// The theory's settings, as small print under a plot.
pub(crate) fn caption(settings: &Settings) -> String {
    let shape = settings
        .shape_moment()
        .map_or("no shape function".into(), |omega1| format!("Ω_{{1}} = {omega1} GeV"));
    let method = match settings.uncertainty_method() {
        Uncertainty::Band => ", uncertainty from the band method",
        Uncertainty::Scan => ", uncertainty from a profile scan",
        _ => "",
    };
    format!("α_{{s}}(m_{{Z}}) = {}, {shape}{method}", settings.coupling_at_mz())
}

pub(crate) fn order_name(order: Order) -> String {
    order.to_string().replace('\'', "′").replace('3', "^{3}")
}

/// An accuracy as the paper names it: NNLL′+O(αs²).
pub(crate) fn accuracy(rules: Rules) -> String {
    let order = rules.order().map_or("own rules".into(), order_name);
    order + ["", "+O(α_{s})", "+O(α_{s}²)"][rules.loops(Rule::Matching)]
}
