//! What each column of a sheet holds, told from its heading.

use anyhow::{Result, bail, ensure};
use reports::Definition;

use super::quantity::Quantity;

/// Columns that our own commands print beside their values, and columns for remarks.
const PASSED_OVER: &[&str] = &["comment", "equation", "exact", "meaning", "note", "remark", "source"];

/// Other headings for our names.
const ALIASES: &[(&str, &str)] = &[
    ("τ", "tau"),
    ("tau_a", "tau"),
    ("τ_a", "tau"),
    ("αs", "alpha_s"),
    ("alphas", "alpha_s"),
    ("bin", "value"),
];

/// What a column holds.
#[derive(Clone, Copy, Debug)]
pub(super) enum Column<'a> {
    /// An input of the prediction.
    Option(&'a Definition),
    /// A number to compare.
    Quantity(Quantity),
    /// In a sheet with one number a row, as `explain` prints it: the name of the quantity.
    Name,
    /// The number that goes with the [`Column::Name`].
    Value,
    /// The error of one quantity, or of all that have none of their own.
    Error(Option<Quantity>),
    PassedOver,
}

/// A heading in the spelling of our names: `Q [GeV]` is `q`, and `--alpha-s` is `alpha_s`.
pub(super) fn plain(heading: &str) -> String {
    let without_unit = heading.split(['[', '(']).next().unwrap_or(heading);
    let name = without_unit.trim().trim_start_matches(['-', '\\']).to_lowercase().replace(['-', ' '], "_");
    ALIASES.iter().find(|(alias, _)| *alias == name).map_or(name.clone(), |(_, ours)| (*ours).to_owned())
}

/// The meaning of each heading, and a note if one of them could have had another.
///
/// A scale such as `mu_j` is both an option and a step. It is an option if it is written as a flag, or if
/// nothing but cross sections is left to compare.
pub(super) fn read<'a>(
    headings: &[String],
    options: &'a [Definition],
) -> Result<(Vec<Column<'a>>, Option<String>)> {
    let names = Vec::from_iter(headings.iter().map(|heading| plain(heading)));
    let option = |name: &str| options.iter().find(|one| one.name == name || one.alias == Some(name));
    let is_long = names.iter().any(|name| name == "name");
    // As `coefficients` prints them, where `nf` is a colour structure and not the option.
    let has_colours = is_long && names.iter().any(|name| name == "cf");
    let only_quantities =
        names.iter().filter(|name| option(name).is_none()).filter_map(|name| Quantity::named(name));
    let only_quantities = Vec::from_iter(only_quantities);
    let has_steps = only_quantities.is_empty() || only_quantities.iter().any(|one| !one.is_cross_section());

    let (mut columns, mut ambiguous) = (Vec::new(), Vec::new());
    for (heading, name) in headings.iter().zip(&names) {
        let is_flag = heading.trim().starts_with("--");
        let is_twin =
            |(other, twin): &(&String, &String)| *twin == name && other.trim().starts_with("--") == is_flag;
        ensure!(
            name.is_empty() || headings.iter().zip(&names).filter(is_twin).count() == 1,
            "there are two columns `{name}`"
        );
        let error_of = name.strip_suffix("_error").and_then(Quantity::named);
        columns.push(match (name.as_str(), option(name), Quantity::named(name)) {
            ("name", ..) => Column::Name,
            ("value", ..) if is_long => Column::Value,
            ("cf" | "ca" | "nf", ..) if has_colours => Column::PassedOver,
            ("error", ..) => Column::Error(None),
            ("value_error", ..) if is_long => Column::Error(None),
            (_, Some(option), Some(quantity)) if !is_flag => {
                ambiguous.push(name.as_str());
                if has_steps && !is_long { Column::Quantity(quantity) } else { Column::Option(option) }
            }
            (_, Some(option), _) => Column::Option(option),
            (_, None, Some(quantity)) => Column::Quantity(quantity),
            _ if error_of.is_some() => Column::Error(error_of),
            // A heading may be missing over the numbers of the rows.
            _ if heading.trim().is_empty() || PASSED_OVER.contains(&name.trim_end_matches('s')) => {
                Column::PassedOver
            }
            _ => bail!(
                "the column {heading:?} is not known: need an option of `predict`, cumulant, distribution, \
                 low, high and value, a name that `coefficients` or `explain` prints, NAME_error, or comment"
            ),
        });
    }
    ensure!(
        !is_long || columns.iter().any(|column| matches!(column, Column::Value)),
        "the column `name` needs a column `value`"
    );
    let note = (!ambiguous.is_empty() && !is_long).then(|| {
        let names = ambiguous.join(", ");
        if has_steps {
            format!("{names}: compared with ours. To impose one instead, write its heading as a flag, such as --mu-j")
        } else {
            format!("{names}: taken as options, since the table has no other step to compare")
        }
    });
    Ok((
        columns,
        note.or(has_colours.then(|| "cf, ca and nf are passed over: only the totals are compared".into())),
    ))
}
