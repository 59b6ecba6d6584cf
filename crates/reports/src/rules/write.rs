//! Writes a rules file.

use physics::{Derivative, Form, Product, Rule};

use super::read::{OF_THE_GAP, VERSION};
use super::scheme::{Scheme, ingredient};

const OPTIONAL_KEYS: &str = "\
# These keys may be added:
#   hard, jet, soft               the loops of one function, where they are not those of fixed_order
#   product = \"full\"              H J J S with every cross term
#   form = \"standard\"             Eq. (2.1) in place of Eq. (2.11)
#   gap = false                   no gap; subtraction, gap_mu and gap_r are then left out
#   distribution = \"fixed-scales\" the derivative is taken before the scales follow τ
";

/// The text of a rules file that holds these schemes.
pub fn write_rules(schemes: &[Scheme]) -> String {
    let mut text = String::from(
        "# Truncation rules for `angularity audit --rules FILE`. Each table is a scheme, named after the\n\
         # accuracy that it claims. Each number is the highest power of αs kept in:\n",
    );
    for &rule in Rule::ALL {
        let (low, high) = rule.loop_range().into_inner();
        text += &format!("#   {:<12} {} ({low} to {high})\n", rule.key(), ingredient(rule));
    }
    text += &format!("{OPTIONAL_KEYS}version = {VERSION}\n");
    text.extend(schemes.iter().map(table));
    text
}

fn table(&Scheme { claim, rules, derivative, .. }: &Scheme) -> String {
    let required = Rule::ALL.iter().filter(|rule| rules.has_gap() || !OF_THE_GAP.contains(rule));
    let factors =
        Rule::FACTORS.iter().filter(|&&factor| rules.loops(factor) != rules.loops(Rule::FixedOrder));
    let loops = String::from_iter(
        required.chain(factors).map(|&rule| format!("{} = {}\n", rule.key(), rules.loops(rule))),
    );
    let choices = [
        (rules.product() == Product::Full, "product = \"full\"\n"),
        (rules.form() == Form::Standard, "form = \"standard\"\n"),
        (!rules.has_gap(), "gap = false\n"),
        (derivative == Derivative::Naive, "distribution = \"fixed-scales\"\n"),
    ];
    let choices =
        String::from_iter(choices.into_iter().filter_map(|(is_made, line)| is_made.then_some(line)));
    format!("\n[order.\"{claim}\"]\n{loops}{choices}")
}
