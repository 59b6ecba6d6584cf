//! Random tables in random spellings, and random damage.

use analysis::data::Covariance;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;

/// Adjoining bins below τ = 0.5.
fn table() -> impl Strategy<Value = Vec<Numbers>> {
    prop::collection::vec((1..400, -999..999_999, 0..9999, 0..9999), 1..12).prop_map(|rows| {
        let mut edge = 0;
        let row = |(width, value, stat, syst): (i32, i32, i32, i32)| {
            edge += width;
            [edge - width, edge, value, stat, syst].map(|n| f64::from(n) / 1e4)
        };
        rows.into_iter().map(row).collect()
    })
}

#[derive(Clone, Debug)]
struct Spelling {
    separator: &'static str,
    exponent: Option<&'static str>,
    minus: &'static str,
    decimal_comma: bool,
    quoted: bool,
    between_rows: &'static str,
}

fn spelling() -> impl Strategy<Value = Spelling> {
    let separator = select(&[" ", "\t", " \t ", "   ", "\u{a0}", ",", ", ", ";", " ; "][..]);
    let exponent = select(&[None, Some("e"), Some("D")][..]);
    let between_rows = select(&["\n", "\n\n", " \n", "\n# 1 2 3\n", " # remark\n"][..]);
    (separator, exponent, select(&["-", "−"][..]), any::<[bool; 2]>(), between_rows).prop_map(
        |(separator, exponent, minus, [decimal_comma, quoted], between_rows)| {
            let quoted = quoted || (decimal_comma && separator.contains(','));
            Spelling { separator, exponent, minus, decimal_comma, quoted, between_rows }
        },
    )
}

impl Spelling {
    fn number(&self, x: f64) -> String {
        let text = self.exponent.map_or(format!("{x:.4}"), |mark| format!("{x:.6e}").replace('e', mark));
        let text = text.replace('-', self.minus).replace('.', if self.decimal_comma { "," } else { "." });
        if self.quoted { format!("\"{text}\"") } else { text }
    }

    fn rows(&self, rows: &[impl AsRef<[f64]>]) -> String {
        let line = |row: &[f64]| row.iter().map(|&x| self.number(x)).collect::<Vec<_>>().join(self.separator);
        rows.iter().map(|row| line(row.as_ref()) + self.between_rows).collect()
    }
}

fn in_every_format(rows: &[Numbers]) -> [String; 4] {
    let each = |line: &dyn Fn(usize, Numbers) -> String| {
        rows.iter().enumerate().map(|(index, &row)| line(index, row)).collect::<String>()
    };
    [
        format!(
            "independent_variables:\n- values:\n{}dependent_variables:\n- values:\n{}",
            each(&|_, [low, high, ..]| format!("  - {{low: {low}, high: {high:e}}}\n")),
            each(&|_, [.., y, a, b]| format!(
                "  - {{value: {y}, errors: [{{symerror: {a}}}, {{symerror: {b}, label: sys}}]}}\n"
            )),
        ),
        format!(
            "#: name: T\nx,x LOW,x HIGH,y,stat +,stat -,sys +,sys -\n{}",
            each(&|_, [low, high, y, a, b]| format!(
                "{},{low},{high},{y},{a},-{a},{b},-{b}\n",
                low.midpoint(high)
            )),
        ),
        format!(
            "BEGIN YODA_SCATTER2D_V2 /a\nErrorBreakdown:\n{}---\n{}END YODA_SCATTER2D_V2",
            each(&|i, [.., a, b]| format!(
                "  {i}: {{stat: {{dn: -{a}, up: {a}}}, sys: {{dn: -{b}, up: {b}}}}}\n"
            )),
            each(&|_, [low, high, y, a, b]| {
                format!(
                    "{:.6e} {1:.6e} {1:.6e} {y} {2} {2}\n",
                    low.midpoint(high),
                    (high - low) / 2.0,
                    a.hypot(b)
                )
            }),
        ),
        format!(
            "BEGIN YODA_ESTIMATE1D_V3 /a\n---\nEdges(A1): [0{}]\nErrorLabels: [stat, sys]\n{2}{}{2}END YODA_ESTIMATE1D_V3",
            each(&|_, [_, high, ..]| format!(", {high}")),
            each(&|_, [.., y, a, b]| format!("{y} -{a} {a} -{b} {b}\n")),
            "nan --- --- --- ---\n",
        ),
    ]
}

const DAMAGE: &[&str] = &[
    "", "x", "-", ",", ";", "\"", " ", "\n", "\t", "%", ":", "[", "}", "é", "−", "9", "e400", "nan", "inf",
    "#", "*a",
];

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_spelling_of_columns_does_not_matter(rows in table(), spelling in spelling(), title: bool, header: bool) {
        let title = if title { "Pseudo-data at 91.2 GeV, a = 0\n\n" } else { "" };
        let header = if header { ["low", "high", "value", "stat", "syst\n"].join(spelling.separator) } else { String::new() };
        assert_bins(&read(&format!("{title}{header}{}", spelling.rows(&rows))), &rows);
    }

    #[test]
    fn the_format_does_not_matter(rows in table()) {
        for text in in_every_format(&rows) {
            assert_bins(&read(&text), &rows);
        }
    }

    #[test]
    fn thrust_gives_the_bins_of_tau(rows in table(), spelling in spelling()) {
        let mirrored: Vec<_> = rows.iter().map(|&[low, high, y, a, b]| [1.0 - high, 1.0 - low, y, a, b]).collect();
        assert_bins(&read_with(&spelling.rows(&mirrored), "x = 'T'").unwrap(), &rows);
    }

    #[test]
    fn the_spelling_of_a_matrix_does_not_matter(rows in table(), spelling in spelling()) {
        // A lone `2,5` is as good a row of two numbers as it is a matrix.
        prop_assume!(rows.len() > 1);
        let entry = |i: usize, j: usize| if i == j { 2.0 + i as f64 } else { rows[i.min(j)][3] - rows[i.max(j)][4] };
        let rounded = |x: f64| (x * 1e4).round() / 1e4;
        let matrix: Vec<Vec<_>> = (0..rows.len()).map(|i| (0..rows.len()).map(|j| rounded(entry(i, j))).collect()).collect();
        let read = Covariance::parse(&spelling.rows(&matrix)).unwrap();
        prop_assert_eq!(read.rows(), matrix);
    }

    #[test]
    fn a_stray_letter_in_any_row_is_refused(rows in table(), spelling in spelling(), row: Index, place: Index) {
        let mut lines: Vec<_> = rows.iter().map(|row| Spelling { between_rows: "", ..spelling.clone() }.rows(&[row])).collect();
        let line = row.get_mut(&mut lines);
        let digits: Vec<_> = line.match_indices(char::is_numeric).map(|(at, _)| at).collect();
        line.insert(*place.get(&digits), 'x');
        prop_assert!(read_with(&lines.join("\n"), "").is_err());
    }

    #[test]
    fn damage_gives_an_error_or_sound_bins(edits in prop::collection::vec((any::<Index>(), 0..4_usize, select(DAMAGE)), 1..4)) {
        for sample in SAMPLES {
            let mut characters: Vec<char> = sample.chars().collect();
            for (place, length, insert) in &edits {
                let start = place.index(characters.len());
                characters.splice(start..(start + length).min(characters.len()), insert.chars());
            }
            let text: String = characters.into_iter().collect();
            _ = Covariance::parse(&text);
            if let Ok(measurement) = read_with(&text, "") {
                let bins = numbers(&measurement);
                prop_assert!(bins.iter().all(|bin| bin[0] < bin[1] && bin.iter().all(|x| x.is_finite())));
                prop_assert!(!bins.is_empty() && bins.is_sorted_by(|a, b| a[1] <= b[0]));
            }
        }
    }
}
