//! Which column of a grid holds what: from the user, from a header, or from the numbers.

use super::header::{self, Role};
use crate::data::note::{Note, Topic};
use crate::data::syntax::grid::{Grid, Separator};
use crate::data::syntax::number;
use crate::error::{ReadError, excerpt, first_few};

const ADVICE: &str = "name the columns in a header line or with `--columns`, as in low,high,value,stat,syst";

pub(super) struct Layout {
    pub(super) headings: Vec<String>,
    pub(super) roles: Vec<Role>,
    pub(super) notes: Vec<Note>,
}

impl Layout {
    fn new(headings: &[impl AsRef<str>], roles: Vec<Role>) -> Result<Self, ReadError> {
        let count = |role| roles.iter().filter(|&other| *other == role).count();
        let (lows, highs, centres) = (count(Role::Low), count(Role::High), count(Role::Centre));
        if lows > 1 || highs > 1 || (lows == 0 && centres > 1) {
            return Err(ReadError::new("the table has more than one x; need a distribution in one variable"));
        }
        if lows != highs || lows + centres == 0 || count(Role::Value) == 0 {
            return Err(ReadError::new("the columns need a value, and either low and high or a centre"));
        }
        Ok(Self {
            headings: headings.iter().map(|heading| heading.as_ref().to_owned()).collect(),
            roles,
            notes: vec![],
        })
    }

    /// The columns as the user names them.
    pub(super) fn named(names: &[impl AsRef<str>], width: usize) -> Result<Self, ReadError> {
        if names.len() != width {
            return Err(ReadError::new(format!(
                "`--columns` names {} columns, but the rows have {width}",
                names.len()
            )));
        }
        let role = |name: &str| {
            let known = "low, high, centre, width, value, stat, syst, error or skip";
            (Role::of(name).filter(|_| !Role::is_fraction(name))).ok_or_else(|| {
                ReadError::new(format!("the column `{}` is not known: need {known}", excerpt(name)))
            })
        };
        Self::new(names, names.iter().map(|name| role(name.as_ref())).collect::<Result<_, _>>()?)
    }

    /// The layout of a block of HEPData's CSV, or `None` if the block has no such header.
    pub(super) fn of_hepdata(grid: &Grid, width: usize) -> Option<Result<Self, ReadError>> {
        let &(line, text) = grid.above.iter().rev().find(|(_, text)| !text.starts_with(':'))?;
        let headings = split_header(text, grid, width)?;
        let mut roles = header::hepdata_roles(&headings);
        let last = || grid.rows.iter().map(|row| row.cells[width - 1]);
        let has_remarks = last().all(|cell| number::parse(cell).is_none()) && !last().all(number::is_blank);
        if has_remarks && roles[width - 1] == Role::Value && roles[..width - 1].contains(&Role::Value) {
            roles[width - 1] = Role::Skip;
        }
        // A user may have renamed or reordered the columns below HEPData's comments.
        let is_misread = |(heading, role): (&&str, &Role)| {
            *role == Role::Value
                && ["low", "high", "stat", "sys", "syst"].contains(&heading.to_lowercase().as_str())
        };
        let is_foreign = headings[0].ends_with(" -") || headings.iter().zip(&roles).any(is_misread);
        (!is_foreign).then(|| Self::new(&headings, roles).map_err(|error| error.on_line(line)))
    }

    /// The layout that the nearest header gives, or else the one that the numbers leave no doubt about.
    pub(super) fn detect(grid: &Grid, width: usize) -> Result<Self, ReadError> {
        for &(line, text) in grid.above.iter().rev().take(100) {
            if let Some(layout) = split_header(text, grid, width).and_then(|cells| from_header(&cells, grid))
            {
                let mut layout = layout.map_err(|error| error.on_line(line))?;
                layout.notes.extend(empty_columns(text, grid, width));
                return Ok(layout);
            }
        }
        let names = by_position(grid, width).map_err(|error| error.on_line(grid.rows[0].line))?;
        if let Some(&(line, _)) =
            grid.above.iter().rev().take(100).find(|(_, text)| contradicts(text, names, grid))
        {
            let problem =
                format!("this looks like a header, but does not fit the {width} columns below; {ADVICE}");
            return Err(ReadError::at(line, problem));
        }
        let mut layout = Self::named(names, width)?;
        let text = format!("the columns are taken for {} (`--columns` changes that)", names.join(", "));
        layout.notes.push(Note::new(Topic::Layout, text));
        Ok(layout)
    }
}

/// The line as `width` headings, if some separator gives that many.
fn split_header<'a>(text: &'a str, grid: &Grid, width: usize) -> Option<Vec<&'a str>> {
    let text = match text.split_once(':') {
        Some((lead, rest)) if lead.eq_ignore_ascii_case("columns") => rest,
        _ => text,
    };
    let own = grid.separator.split(text);
    if own.len() >= width && own.iter().skip(width + grid.empty_columns).all(|cell| cell.is_empty()) {
        return Some(own[..width].to_vec());
    }
    let aligned = text.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect();
    let others = Separator::ALL.into_iter().rev().map(|separator| separator.split(text));
    others.chain([aligned]).find(|cells| cells.len() == width)
}

fn empty_columns(header: &str, grid: &Grid, width: usize) -> Option<Note> {
    let headings = grid.separator.split(header).into_iter().skip(width).take(grid.empty_columns);
    let named: Vec<_> = headings.filter(|heading| !heading.is_empty()).map(excerpt).collect();
    let text = format!("these columns are empty: {}", first_few(&named, ", "));
    (!named.is_empty()).then(|| Note::new(Topic::Layout, text))
}

/// `None` if the cells are a title rather than headings.
fn from_header(headings: &[&str], grid: &Grid) -> Option<Result<Layout, ReadError>> {
    let is_prose = |word: &&str| ["with", "and", "of", "at", "the", "for", "in", "are"].contains(word);
    let mut roles: Vec<_> = headings.iter().map(|heading| Role::of(heading)).collect();
    let has = |roles: &[Option<Role>], role| roles.contains(&Some(role));
    let has_edges = has(&roles, Role::Low) && has(&roles, Role::High);
    let has_errors = roles.iter().flatten().any(Role::is_error);
    let has_centre = has(&roles, Role::Centre) && (has_errors || roles.len() == 2) && !adjoin(grid, 0, 1);
    if headings.iter().any(is_prose) || !(has_edges || has_centre) {
        return None;
    }
    if let Some(heading) = headings.iter().find(|heading| Role::is_fraction(heading)) {
        let problem = format!("`{}` is a relative error of unknown unit; give it in %", excerpt(heading));
        return Some(Err(ReadError::new(problem)));
    }
    // Failing a plain name, the value is under an unknown heading, or under one like `f(x)`.
    if !has(&roles, Role::Value) {
        let unknown = roles.iter().zip(headings).any(|(role, heading)| role.is_none() && !heading.is_empty());
        for (role, heading) in roles.iter_mut().zip(headings) {
            if (role.is_none() && !heading.is_empty())
                || (!unknown && has_edges && *role == Some(Role::Centre))
            {
                *role = Some(Role::Value);
            }
        }
    }
    let unused = headings.iter().zip(&roles).filter(|(heading, role)| role.is_none() && !heading.is_empty());
    let unused: Vec<_> = unused.map(|(heading, _)| format!("`{}`", excerpt(heading))).collect();
    let layout = Layout::new(headings, roles.into_iter().map(|role| role.unwrap_or(Role::Skip)).collect());
    Some(layout.map(|mut layout| {
        if !unused.is_empty() {
            let text = format!(
                "unknown columns are not used: {} (`--columns` names them)",
                first_few(&unused, ", ")
            );
            layout.notes.push(Note::new(Topic::Layout, text));
        }
        layout
    }))
}

/// Whether a line that could not be used as a header speaks against the order `names`.
fn contradicts(text: &str, names: &[&str], grid: &Grid) -> bool {
    let words: Vec<_> = text.split([' ', '\t', ',', ';', '|']).filter(|word| !word.is_empty()).collect();
    let roles: Vec<_> = words.iter().filter_map(|word| Role::of(word)).collect();
    let error = |start: &str| {
        roles.iter().position(
            |role| matches!(role, Role::Error { name, .. } if name.to_lowercase().starts_with(start)),
        )
    };
    let in_percent = text.contains('%') && !grid.rows[0].cells.iter().any(|cell| cell.ends_with('%'));
    let is_one_sided = |role: &Role| matches!(role, Role::Error { side, .. } if *side != header::Side::Both);
    let swapped = matches!((error("sys"), error("stat")), (Some(syst), Some(stat)) if syst < stat);
    let lacks_syst = error("sys").is_some() && error("stat").is_some() && !names.contains(&"syst");
    let is_list = roles.len() >= 2 && 2 * roles.len() > words.len() && !words.contains(&"and");
    is_list
        && (swapped
            || lacks_syst
            || roles.iter().any(is_one_sided)
            || in_percent && roles.iter().any(Role::is_error))
}

fn column(grid: &Grid, index: usize) -> Vec<f64> {
    let cell = |cells: &[&str]| cells.get(index).and_then(|cell| number::parse(cell)).unwrap_or(f64::NAN);
    grid.rows.iter().map(|row| cell(&row.cells)).collect()
}

/// Whether at least half the rows end, in column `high`, where another starts in column `low`.
fn adjoin(grid: &Grid, low: usize, high: usize) -> bool {
    let (mut lows, highs) = (column(grid, low), column(grid, high));
    let rising = lows.iter().zip(&highs).filter(|(low, high)| low < high).count();
    lows.sort_by(f64::total_cmp);
    let joints = highs
        .iter()
        .filter(|high| high.is_finite() && lows.binary_search_by(|low| low.total_cmp(high)).is_ok())
        .count();
    joints > 0 && 2 * joints + 1 >= lows.len() && 2 * rising >= lows.len()
}

fn by_position(grid: &Grid, width: usize) -> Result<&'static [&'static str], ReadError> {
    let doubt = |what: &str| Err(ReadError::new(format!("{what}; {ADVICE}")));
    if !(2..=5).contains(&width) {
        return doubt(&format!("without a header there must be 2 to 5 columns, not {width}"));
    }
    let (first, second, third) = (column(grid, 0), column(grid, 1), column(grid, 2));
    let rows = || 0..first.len();
    let mut spans: Vec<_> = rows().map(|i| (first[i], second[i])).collect();
    spans.sort_by(|a, b| a.0.total_cmp(&b.0));
    let could_be_edges = spans.iter().all(|(low, high)| low < high) && spans.is_sorted_by(|a, b| a.1 <= b.0);
    let is_middle = |x: f64, low: f64, high: f64| (x - low.midpoint(high)).abs() < 0.05 * (high - low);
    let has_centre_too = first.len() > 1
        && (rows().all(|i| is_middle(third[i], first[i], second[i]))
            || rows().all(|i| is_middle(second[i], first[i], third[i]))
            || rows().all(|i| is_middle(first[i], second[i], third[i])));
    let has_ranges = number::range(grid.rows[0].cells[0]).is_some();
    if has_centre_too {
        doubt("the first three columns look like two edges and a centre")
    } else if !has_ranges && (width == 5 || adjoin(grid, 0, 1)) {
        match width {
            2 => doubt("the two columns look like edges, with no value"),
            3 => Ok(&["low", "high", "value"]),
            4 => Ok(&["low", "high", "value", "error"]),
            _ => Ok(&["low", "high", "value", "stat", "syst"]),
        }
    } else if width == 5 || (width > 2 && could_be_edges) {
        doubt("the first two columns could be the edges, or x and the value")
    } else if width > 2 && first.len() > 2 && adjoin_by_half_width(&first, &second) {
        doubt("the second column looks like the width or half width of the bins")
    } else {
        Ok(match width {
            2 => &["centre", "value"],
            3 => &["centre", "value", "error"],
            _ => &["centre", "value", "stat", "syst"],
        })
    }
}

fn adjoin_by_half_width(centres: &[f64], widths: &[f64]) -> bool {
    [1.0, 0.5].iter().any(|factor| {
        (1..centres.len()).all(|i| {
            let step = (centres[i] - centres[i - 1]).abs();
            (factor * (widths[i] + widths[i - 1]) - step).abs() < 0.01 * step
        })
    })
}
