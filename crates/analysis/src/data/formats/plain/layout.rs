//! Which column of a grid holds what: from the user, from a header, or from the numbers.

use std::mem::discriminant;

use super::header::{Role, Side, Unit};
use super::unnamed::{self, ADVICE, adjoin};
use crate::data::note::{Note, Topic};
use crate::data::syntax::grid::{self, Grid, Separator};
use crate::error::{ReadError, excerpt, first_few};

pub(in crate::data::formats) struct Layout {
    pub(super) headings: Vec<String>,
    pub(super) roles: Vec<Role>,
    pub(in crate::data::formats) notes: Vec<Note>,
}

impl Layout {
    pub(in crate::data::formats) fn new(
        headings: &[impl AsRef<str>],
        roles: Vec<Role>,
    ) -> Result<Self, ReadError> {
        let count = |role| roles.iter().filter(|&other| *other == role).count();
        let (lows, highs, centres) = (count(Role::Low), count(Role::High), count(Role::Centre));
        if lows > 1 || highs > 1 || (lows == 0 && centres > 1) {
            return Err(ReadError::new("the table has more than one x; need a distribution in one variable"));
        }
        if lows != highs || lows + centres == 0 || count(Role::Value) == 0 {
            return Err(ReadError::new("the columns need a value, and either low and high or a centre"));
        }
        Ok(Self::unchecked(headings, roles))
    }

    /// For a reader that finds the positions of the rows itself.
    pub(in crate::data::formats) fn unchecked(headings: &[impl AsRef<str>], roles: Vec<Role>) -> Self {
        Self {
            headings: headings.iter().map(|heading| heading.as_ref().to_owned()).collect(),
            roles,
            notes: vec![],
        }
    }

    pub(in crate::data::formats) fn value_columns(&self) -> Vec<usize> {
        (0..self.roles.len()).filter(|&column| self.roles[column] == Role::Value).collect()
    }

    /// The columns as the user names them.
    pub(in crate::data::formats) fn named(
        names: &[impl AsRef<str>],
        width: usize,
    ) -> Result<Self, ReadError> {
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

    /// The layout that the nearest header gives, or else the one that the numbers leave no doubt about.
    pub(in crate::data::formats) fn detect(grid: &Grid, width: usize) -> Result<Self, ReadError> {
        let above = || grid.above.iter().rev().take(100);
        for &(line, text) in above() {
            let headings = split_header(text, grid, width).or_else(|| widened_header(text, grid, width));
            if let Some(layout) = headings.and_then(|cells| from_header(&cells, grid)) {
                let mut layout = layout.map_err(|error| error.on_line(line))?;
                layout.settle_dx(grid);
                layout.notes.extend(empty_columns(text, grid, width));
                return Ok(layout);
            }
        }
        let names = unnamed::columns(grid, width).map_err(|error| error.on_line(grid.rows[0].line))?;
        let mut layout = Self::named(names, width)?;
        let text = format!("the columns are taken for {} (`--columns` changes that)", names.join(", "));
        layout.notes.push(Note::new(Topic::Layout, text));
        for (line, text, listed) in
            above().filter_map(|&(line, text)| Some((line, text, listed_roles(text)?)))
        {
            let misfit = format!("looks like a header, but does not fit the {width} columns below");
            if contradicts(text, &listed, &layout.roles, grid) {
                return Err(ReadError::at(line, format!("this {misfit}; {ADVICE}")));
            }
            layout.notes.push(Note::new(Topic::Layout, format!("line {line} {misfit}, and is not used")));
        }
        Ok(layout)
    }

    /// `dx` is half the width for Topdrawer, and all of it for others. Bins that adjoin tell which.
    fn settle_dx(&mut self, grid: &Grid) {
        let dx = self.headings.iter().position(|heading| heading.eq_ignore_ascii_case("dx"));
        let centre = self.roles.iter().position(|role| *role == Role::Centre);
        let Some((dx, centre)) = dx.zip(centre).filter(|_| !self.roles.contains(&Role::Low)) else { return };
        let is_whole = unnamed::size_of_bins(grid, centre, dx) == Some("width");
        if is_whole {
            self.roles[dx] = Role::Width;
        }
        let size = if is_whole { "the width" } else { "half the width" };
        self.notes.push(Note::new(
            Topic::Layout,
            format!("`dx` is taken for {size} of a bin (`--columns` changes that)"),
        ));
    }
}

/// The line as `width` headings, if some separator gives that many.
pub(in crate::data::formats) fn split_header<'a>(
    text: &'a str,
    grid: &Grid,
    width: usize,
) -> Option<Vec<&'a str>> {
    let text = grid::without_lead(text);
    let own = grid.separator.split(text);
    if own.len() >= width && own.iter().skip(width + grid.empty_columns).all(|cell| cell.is_empty()) {
        return Some(own[..width].to_vec());
    }
    let aligned = text.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect();
    // The old HepData's first column is empty, and a dash may stand between the edges.
    let filled = own.iter().copied().filter(|cell| *cell != "xdesc" && !grid::is_range_mark(cell)).collect();
    let others = Separator::ALL.into_iter().rev().map(|separator| separator.split(text));
    others.chain([aligned, filled, with_units(text)]).find(|cells| cells.len() == width)
}

/// Splits at blanks, but keeps a unit with its heading: `stat (%)`.
fn with_units(text: &str) -> Vec<&str> {
    let is_unit = |word: &str| word == "%" || (word.starts_with(['(', '[']) && word.ends_with([')', ']']));
    let (mut spans, mut start) = (Vec::<(usize, usize)>::new(), 0);
    for piece in text.split_inclusive(char::is_whitespace) {
        let word = piece.trim_end();
        match spans.last_mut() {
            Some(last) if is_unit(word) => last.1 = start + word.len(),
            _ if word.is_empty() => {}
            _ => spans.push((start, start + word.len())),
        }
        start += piece.len();
    }
    spans.into_iter().map(|(start, end)| &text[start..end]).collect()
}

/// Headings for rows such as `0.1 - 0.2  2.5 ± 0.3`, where one heading stands over a range, and perhaps one
/// over a value with its errors.
fn widened_header<'a>(text: &'a str, grid: &Grid, width: usize) -> Option<Vec<&'a str>> {
    let edges = usize::from(grid.has_spaced_ranges);
    [0, grid.plus_minus_signs].into_iter().find_map(|errors| {
        let mut headings =
            split_header(text, grid, width.checked_sub(edges + errors).filter(|&count| count > 1)?)?;
        if grid.has_spaced_ranges {
            headings.splice(..1, ["low", "high"]);
        }
        let ends_with_value =
            headings.last().and_then(|last| Role::of(last)).is_none_or(|role| role == Role::Value);
        headings.extend(["error"].repeat(errors));
        (errors == 0 || ends_with_value).then_some(headings)
    })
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

/// The roles in a line that could not be used as a header, if it is a list of headings and no sentence.
fn listed_roles(text: &str) -> Option<Vec<Role>> {
    let words: Vec<_> = text.split([' ', '\t', ',', ';', '|']).filter(|word| !word.is_empty()).collect();
    let roles: Vec<_> = words.iter().filter_map(|word| Role::of(word)).collect();
    (roles.len() >= 2 && 2 * roles.len() > words.len() && !words.contains(&"and")).then_some(roles)
}

/// Whether such a line speaks against the `layout` that the numbers suggest.
fn contradicts(text: &str, listed: &[Role], layout: &[Role], grid: &Grid) -> bool {
    let error = |roles: &[Role], start: &str| {
        roles.iter().position(
            |role| matches!(role, Role::Error { name, .. } if name.to_lowercase().starts_with(start)),
        )
    };
    let has_errors = listed.iter().any(Role::is_error);
    let in_percent = text.contains('%') && !grid.rows[0].cells.iter().any(|cell| cell.ends_with('%'));
    let is_special = |role: &Role| matches!(role, Role::Error { side, unit, .. } if (*side, *unit) != (Side::Both, Unit::Absolute));
    let is_split_wrongly = match (error(listed, "sys"), error(listed, "stat")) {
        (Some(syst), Some(stat)) => syst < stat || error(layout, "sys").is_none(),
        _ => false,
    };
    // Beside edges, a word like "tau" belongs to them; and a heading of two words names its role twice.
    let has_edges = layout.contains(&Role::Low);
    let mut order: Vec<_> =
        listed.iter().filter(|role| !has_edges || **role != Role::Centre).map(discriminant).collect();
    order.dedup();
    let mut columns = layout.iter().map(discriminant);
    let is_in_order = order.iter().all(|role| columns.any(|column| column == *role));
    let is_header = has_errors || (listed.contains(&Role::Low) && listed.contains(&Role::High));
    is_split_wrongly
        || listed.iter().any(is_special)
        || (in_percent && has_errors)
        || (is_header && !is_in_order)
}
