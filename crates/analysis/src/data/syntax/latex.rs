//! The rows of a LaTeX table, with the markup taken out of their cells.

use super::grid::{Record, numbered};

/// The rows, or `None` if the text is not a LaTeX table. What stands outside `tabular` is passed over.
pub(in crate::data) fn records(text: &str) -> Option<Vec<Record>> {
    let lines = || numbered(text).map(|(line, text)| (line, without_comment(text)));
    let has_environment = lines().any(|(_, text)| is_boundary(text, "\\begin"));
    if !has_environment && !lines().any(|(_, text)| text.contains('&') && text.contains("\\\\")) {
        return None;
    }
    let (mut records, mut row, mut is_inside) = (Vec::new(), (0, String::new()), !has_environment);
    let mut end_row = |row: &mut (usize, String)| {
        let cells = cells(&std::mem::take(&mut row.1));
        if cells.iter().any(|cell| !cell.is_empty()) {
            records.push(Record { line: row.0, cells });
        }
    };
    for (line, text) in lines() {
        is_inside |= is_boundary(text, "\\begin");
        if !is_inside {
            continue;
        }
        for (index, part) in text.split("\\\\").enumerate() {
            if index > 0 {
                end_row(&mut row);
            }
            if !row.1.contains('&') {
                // Without an environment, a line that has no cells is a title, and no part of the next row.
                if !has_environment && !part.trim_start().starts_with('&') {
                    end_row(&mut row);
                }
                row.0 = line;
            }
            // `\\[2pt]` asks for a gap below the row.
            let gap = part.strip_prefix('[').and_then(|rest| rest.split_once(']')).filter(|_| index > 0);
            row.1 += gap.map_or(part, |(_, rest)| rest);
            row.1.push(' ');
        }
        if is_boundary(text, "\\end") {
            end_row(&mut row);
            is_inside = false;
        }
    }
    end_row(&mut row);
    Some(records)
}

fn is_boundary(line: &str, command: &str) -> bool {
    let environments = ["{tabular", "{longtable", "{array"];
    line.split(command).skip(1).any(|rest| environments.iter().any(|name| rest.starts_with(name)))
}

fn without_comment(line: &str) -> &str {
    if line.trim_start().starts_with('#') {
        return "";
    }
    let comment = line.match_indices('%').find(|&(at, _)| !line[..at].ends_with('\\'));
    comment.map_or(line, |(at, _)| &line[..at])
}

fn cells(row: &str) -> Vec<String> {
    let spanned = |cell: &str| {
        let count =
            cell.split_once("\\multicolumn").and_then(|(_, rest)| group(rest)?.0.trim().parse::<u8>().ok());
        [plain(cell)].into_iter().chain((1..count.unwrap_or(1)).map(|_| String::new()))
    };
    row.split('&').flat_map(spanned).collect()
}

/// The inside of the `{…}`, `[…]` or `(…)` that starts the text, and what follows it.
fn group(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start();
    let (open, close) =
        [('{', '}'), ('[', ']'), ('(', ')')].into_iter().find(|pair| text.starts_with(pair.0))?;
    let mut depth = 0;
    let end = text.find(|c| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth == 0
    })?;
    Some((&text[1..end], &text[end + 1..]))
}

/// The text that a cell shows. A power keeps its `^`, so `10^{-3}` becomes `10^-3`.
fn plain(cell: &str) -> String {
    let (mut shown, mut rest) = (String::new(), cell);
    while let Some((before, after)) = rest.split_once('\\') {
        shown += before;
        let letters = after.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after.len());
        let command;
        (command, rest) = after.split_at(letters.max(after.chars().next().map_or(0, char::len_utf8)));
        let symbol = match command {
            "pm" => "±",
            "times" | "cdot" => "×",
            "prime" => "'",
            "%" | "_" | "tau" | "sigma" | "alpha" | "mu" | "omega" | "Omega" | "gamma" | "beta" => command,
            "Delta" | "delta" | "min" | "max" | "ln" | "log" => command,
            "frac" | "dfrac" | "tfrac" => {
                if let Some((numerator, after)) = group(rest).filter(|(inside, _)| !inside.contains("frac")) {
                    shown += &plain(numerator);
                    rest = after;
                }
                "/"
            }
            " " | "quad" | "qquad" => " ",
            _ => "",
        };
        shown += symbol;
        let hidden_arguments = match command {
            "begin" | "cmidrule" => usize::MAX,
            "multicolumn" | "multirow" | "rule" => 2,
            "end" | "cline" | "phantom" | "hphantom" | "vphantom" | "hspace" | "noalign" => 1,
            "caption" | "label" | "footnote" | "rowcolor" => 1,
            _ => 0,
        };
        for _ in 0..hidden_arguments {
            let Some((_, after)) = group(rest) else { break };
            rest = after;
            if hidden_arguments == usize::MAX && rest.starts_with(char::is_whitespace) {
                break;
            }
        }
    }
    (shown + rest).replace(['$', '{', '}'], "").replace(['~', '\t'], " ").replace("^'", "'").trim().to_owned()
}
