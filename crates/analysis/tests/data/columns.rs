//! Plain columns: headers, titles, and what is too doubtful to read.

use super::*;

const ROWS: &str = "0.1 0.2 2.5 0.3 0.4\n0.2 0.3 0.5 0.1 0.2\n";
const BINS: [Numbers; 2] = [[0.1, 0.2, 2.5, 0.3, 0.4], [0.2, 0.3, 0.5, 0.1, 0.2]];

#[test]
fn titles_and_headers_change_nothing() {
    for above in [
        "Thrust data with statistical errors",
        "thrust distribution data, statistical errors",
        "Run 2004, 91.2 GeV\n\nQ = 91.2, a = 0.5",
        "91.2 GeV",
        "# tau_low tau_high 1/sigma dsigma/dtau stat syst",
        "# columns: xlow xhigh y stat sys",
        "taumin\ttaumax\t(1/σ) dσ/dτ\tstat. error\tsyst. error",
        "bin low  bin high  cross section  stat err  sys err\n---------",
        "lo hi f(tau) stat syst",
        "von bis Wert Fehler1 Fehler2",
        "% 1 2 3 4 5\n! note\n// note",
        "# the low bins have high statistics and small systematic errors",
    ] {
        assert_bins(&read(&format!("{above}\n{ROWS}")), &BINS);
    }
}

#[test]
fn a_header_sets_the_order_and_the_meaning() {
    for text in [
        "syst,stat,value,high,low\n0.4,0.3,2.5,0.2,0.1\n0.2,0.1,0.5,0.3,0.2",
        "# low high value syst stat\n0.1 0.2 2.5 0.4 0.3\n0.2 0.3 0.5 0.2 0.1",
        "low;high;value;stat [%];syst [%]\n0,1;0,2;2,5;12;16\n0,2;0,3;0,5;20;40",
        "low,high,value,stat,syst,remark\n0.1,0.2,2.5,0.3,0.4,peak\n0.2,0.3,0.5,0.1,0.2,",
        "x xerr- xerr+ y stat+ stat- sys_up sys_down\n.12 .02 .08 2.5 .3 .3 .5 .3\n.25 .05 .05 .5 .1 -.1 .2 .2",
        "centre width value stat syst\n0.15 0.1 2.5 0.3 0.4\n0.25 0.1 0.5 0.1 0.2",
        "0,1 0.2 2,500 0,3 0.4\n0,2 0.3 0,500 0,1 0.2",
        "0.1-0.2 2.5 ± 0.3 ± 0.4\n0.2–0.3 0.5 +/- 0.1 +- 0.2 # tail",
        "0.1,0.2,2.5,0.3,0.4,\n0.2,0.3,0.5,0.1,0.2,\n,,,,,\nSource: pseudo-data",
        "| low | high | value | stat | syst |\n|--|--|--|--|--|\n| .1 | .2 | 2.5 | .3 | .4 |\n| .2 | .3 | .5 | .1 | .2 |",
    ] {
        assert_bins(&read(text), &BINS);
    }
}

#[test]
fn the_user_can_name_the_columns() {
    let text = "1 0.1 0.2 2.5 0.4 0.3\n2 0.2 0.3 0.5 0.2 0.1";
    assert_refused(text, Some(1), "--columns");
    assert_bins(
        &read_with(text, "columns = ['skip', 'low', 'high', 'value', 'syst', 'stat']").unwrap(),
        &BINS,
    );
    assert!(read_with(text, "columns = ['low', 'high', 'value']").is_err());
    assert!(read_with(text, "columns = ['skip', 'low', 'high', 'value', 'syst', 'stta']").is_err());
}

#[test]
fn three_or_four_columns_are_told_apart_by_their_numbers() {
    assert_bins(
        &read("0.1 0.2 2.5 0.3\n0.2 0.3 0.5 0.1"),
        &[[0.1, 0.2, 2.5, 0.3, 0.0], [0.2, 0.3, 0.5, 0.1, 0.0]],
    );
    assert_bins(&read("0.15 2.5 0.3 0.4\n0.25 0.5 0.1 0.2"), &BINS);
    assert_refused("0.1 0.2 0.03\n0.3 0.4 0.01", Some(1), "could be the edges");
}

#[test]
fn doubtful_files_are_refused_with_line_and_cause() {
    for (text, line, cause) in [
        (format!("0.0 0.1 2.x 0.3 0.4\n{ROWS}"), 1, "`2.x`"),
        (format!("O.0 0.1 2.5 0.3 0.4\n{ROWS}"), 1, "`O.0`"),
        (format!("0.0;0.1;2.5;0.3;0.4\n{ROWS}"), 1, "1 column"),
        (format!("{ROWS}0.3 0.4 0.1 0.1"), 3, "4 columns"),
        (format!("{ROWS}0.3"), 3, "1 column"),
        (format!("{ROWS}0.3 0.4 inf 0.1 0.1"), 3, "`inf`"),
        (format!("{ROWS}0.3 0.4 1e200 0.1 0.1"), 3, "out of range"),
        (format!("{ROWS}#N/A 0.4 1 0.1 0.1"), 3, "`#N/A`"),
        (format!("{ROWS}0.3 0.4 0.1 0.1 -0.1"), 3, "negative"),
        (format!("{ROWS}0.4 0.3 0.1 0.1 0.1"), 3, "not below"),
        (format!("{ROWS}0.25 0.4 0.1 0.1 0.1"), 3, "overlaps"),
        (format!("{ROWS}second part\n0.3 0.4 0.1 0.1 0.1"), 3, "among the rows"),
        (format!("{ROWS}0.3 0.4 1,234 0.1 0.1"), 3, "thousands"),
        (format!("# bin edges value syst stat errors\n{ROWS}"), 1, "looks like a header"),
        (format!("{}0,3 0,4 1.234 0,1 0,1", ROWS.replace('.', ",")), 3, "thousands"),
        (format!("low high value rel_stat rel_syst\n{ROWS}"), 1, "relative"),
        ("0.1 0.15 0.2 2.5 0.3\n0.2 0.25 0.3 0.5 0.1".into(), 1, "two edges and a centre"),
        ("0.15 0.05 2.5 0.3\n0.25 0.05 0.5 0.1\n0.35 0.05 0.2 0.1".into(), 1, "half width"),
    ] {
        assert_refused(&text, Some(line), cause);
    }
    assert_refused("low high value\n", None, "no rows");
    assert_refused("", None, "no rows");
}

#[test]
fn blank_cells_keep_their_column() {
    for separator in [",", "\t", ";"] {
        let text = "0.1,0.2,2.5,,0.4\n0.2,0.3,,0.1,0.2\n0.3,0.4,0.1,0.1,0.1".replace(',', separator);
        let measurement = read(&format!("{text}\n{}", "0.4,0.5,0.1,0.1,0.1".replace(',', separator)));
        assert_eq!(numbers(&measurement)[..2], [[0.1, 0.2, 2.5, 0.0, 0.4], [0.3, 0.4, 0.1, 0.1, 0.1]]);
        assert!(has_note(&measurement, Topic::MissingErrors) && has_note(&measurement, Topic::MissingBins));
    }
}

#[test]
fn an_empty_column_is_noted() {
    let measurement = read("low,high,value,stat,syst\n0.1,0.2,2.5,0.3,\n0.2,0.3,0.5,0.1,");
    assert_eq!(measurement.notes[0].to_string(), "these columns are empty: syst");
    assert_refused("low,high,value,stat,syst\n0.1,0.2,2.5,0.3\n0.2,0.3,0.5,0.1", Some(1), "4 columns");
}
