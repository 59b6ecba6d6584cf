//! One distribution, as other programs and people write it.

use super::*;

const BINS: [Numbers; 3] = [[0.0, 0.1, 7.0, 0.3, 0.0], [0.1, 0.2, 2.0, 0.2, 0.0], [0.2, 0.4, 0.5, 0.1, 0.0]];
const GRAPH: &str = "0.05 7 0.05 0.3\n0.15 2 0.05 0.2\n0.3 0.5 0.1 0.1\n";
const ROWS: &str = "0 0.1 7 0.3\n0.1 0.2 2 0.2\n0.2 0.4 0.5 0.1\n";

#[test]
fn graphs_give_their_bins() {
    let whole_widths = "0.05 7 0.1 0.3\n0.15 2 0.1 0.2\n0.3 0.5 0.2 0.1";
    for header in ["", "x y ex ey", "# x  y  dx  dy", "NEW FRAME\nSET ORDER X Y DX DY"] {
        assert_bins(&read(&format!("{header}\n{GRAPH}")), &BINS);
    }
    for header in ["", "x y dx dy"] {
        let measurement = read(&format!("{header}\n{whole_widths}"));
        assert_bins(&measurement, &BINS);
        assert!(has_note(&measurement, Topic::Layout));
    }
    let asymmetric = "x y exl exh eyl eyh\n.02 7 .02 .08 .2 .4\n.15 2 .05 .05 .2 .2\n.3 .5 .1 .1 .1 .1";
    assert_bins(&read(asymmetric), &BINS);
    assert_refused("0.05 7 0.05\n0.15 2 0.05\n0.3 0.5 0.1", Some(1), "third column");
}

#[test]
fn latex_lists_and_fortran_give_the_same_bins() {
    for text in [
        "0 & 0.1 & 7 & 0.3 \\\\\n0.1 & 0.2 & 2 & 0.2 \\\\ \\hline\n0.2 & 0.4 & 0.5 & 0.1",
        "\\begin{table}\\caption{Run 2 \\& 3}\n\\begin{tabular}{cc}\\toprule\n$\\tau$ & $\\frac{1}{\\sigma}\\frac{d\\sigma}{d\\tau}$\\\\\n\
         \\midrule\n0.0--0.1 & $7 \\pm 0.3$\\\\\n$[0.1, 0.2]$ & $2^{+0.3}_{-0.1}$\\\\\n0.2 -- 0.4 & $(5 \\pm 1)\\times 10^{-1}$\\\\\n\
         \\bottomrule\\end{tabular}\n\\end{table}",
        "{{0, 1/10, 7., 3.*^-1}, {1/10, 1/5, 2.`20., 0.2}, {1/5, 0.4, 5*10^-1, 0.1}}",
        "(* bins *)\nbins = {{{0, 0.1}, Around[7, 0.3]},\n{{0.1, 0.2}, Around[2, 0.2]}, {{0.2, 0.4}, Around[0.5, 0.1]}};",
        "[[0, 0.1, 7, 0.3], [0.1, 0.2, 2, 0.2], [0.2, 0.4, 0.5, 0.1]]",
        r#"{"value": [7, 2, 0.5], "low": [0, 0.1, 0.2], "high": [0.1, 0.2, 0.4], "error": [0.3, 0.2, 0.1]}"#,
        "0.000-100 0.1D+00 0.7Q+01 0.3d0\n0.1 0.2 2 0.2\n0.2 0.4 0.5 0.1",
        "0 - 0.1  7 ± 0.3\n0.1 - 0.2  2 ± 0.2\n0.2 - 0.4  0.5 ± 0.1",
        "tau  dN/dtau\n0 to 0.1  7 +- 0.3\n0.1 to 0.2  2 +- 0.2\n0.2 to 0.4  0.5 +- 0.1",
        "low,high,value\n0,0.1,7.0(3)\n0.1,0.2,2 ± 0.2\n0.2,0.4,0.50(10)",
        "[preliminary]\nlow high value stat_variance\n0 0.1 7 0.09\n0.1 0.2 2 0.04\n0.2 0.4 0.5 0.01",
        "low high value uncorrected stat\n0 0.1 7 9 0.3\n0.1 0.2 2 9 0.2\n0.2 0.4 0.5 9 0.1\n0.4 0.5 <0.1 9 0",
        "xdesc\tx\txlow\txhigh\ty\tdy+\tdy-\n\t.05\t0\t.1\t7\t+.3\t-.3\n\t.15\t.1\t.2\t2\t+.2\t-.2\n\t.3\t.2\t.4\t.5\t+.1\t-.1",
    ] {
        assert_bins(&read(text), &BINS);
    }
    assert_bins(&read("low high value stat (%)\n0 0.1 8 5"), &[[0.0, 0.1, 8.0, 0.4, 0.0]]);
    assert_refused("{{0, 0.1, 7, 0.3},\n{0.1, 0.2, x, 0.2}}", Some(2), "`x`");
}

#[test]
fn histograms_of_other_programs_give_the_same_bins() {
    let nnlojet = "#labels: T_lower[1] T_center[2] T_upper[3] tot_scale01[4] tot_scale01_Err[5] tot_scale02[6] tot_scale02_Err[7]\n\
        #overflow:lower center upper 1 1 1 1\n0 .05 .1 7 .3 8 1\n.1 .15 .2 2 .2 3 1\n.2 .3 .4 .5 .1 1 1\n#nx: 3";
    let measurement = read_with(nnlojet, "table = 'tot_scale01'").unwrap();
    assert_bins(&measurement, &BINS);
    assert!(has_note(&measurement, Topic::MissingBins));
    let two_sides = "0 0.1 7 0.2 0.4\n0.1 0.2 2 0.2 0.2\n0.2 0.4 0.5 0.1 0.1\n";
    let scatter = ".05 .05 .05 7 .3 .3\n.15 .05 .05 2 .2 .2\n.3 .1 .1 .5 .1 .1\n";
    for (kind, rows) in [("HISTO1D", two_sides), ("HISTOGRAM", ROWS), ("SCATTER2D", scatter)] {
        let text =
            format!("# BEGIN PLOT\nLogY=1\n# END PLOT\n# BEGIN {kind} /A/d01\nTitle=toy\n{rows}# END {kind}");
        assert_bins(&read(&text), &BINS);
    }
}

#[test]
fn retired_formats_are_named_with_a_way_out() {
    assert_refused("<?xml version=\"1.0\"?>\n<aida version=\"3.3\">\n</aida>", None, "aida2yoda");
    assert_refused("*dataset:\n*data: x : y\n 0 TO 0.1; 7 +- 0.3;\n*dataend:", None, "oldhepdata");
}

#[test]
fn a_header_that_does_not_fit_is_never_ignored() {
    for header in ["value low high", "low high error value weight", "low high value variance of y"] {
        assert_refused(&format!("{header}\n{ROWS}"), Some(1), "looks like a header");
    }
    let notes = read(&format!("low high value\n{ROWS}")).notes;
    assert!(notes.iter().any(|note| note.to_string().contains("line 1 looks like a header")));
}

#[test]
fn a_breakdown_counts_only_where_it_fits_the_totals() {
    let scatter = |parts: &[(usize, f64)]| {
        let part = |(key, size): &(usize, f64)| {
            format!(
                "{key}: {{stat: {{dn: -{0}, up: {0}}}, sys: {{dn: -{1}, up: {1}}}}}",
                0.6 * size,
                0.8 * size
            )
        };
        read(&format!(
            "BEGIN YODA_SCATTER2D_V2 /a\nErrorBreakdown: {{{}}}\n---\n.05 .05 .05 7 .3 .3\n.15 .05 .05 2 .2 .2\n\
             .3 .1 .1 .5 .1 .1\nEND YODA_SCATTER2D_V2",
            parts.iter().map(part).collect::<Vec<_>>().join(", ")
        ))
    };
    let split = BINS.map(|[low, high, value, error, _]| [low, high, value, 0.6 * error, 0.8 * error]);
    for parts in [
        &[(0, 0.3), (1, 0.2), (2, 0.1), (3, 0.01)][..],
        &[(5, 0.3), (6, 0.2), (7, 0.1)],
        &[(0, 0.1), (1, 0.2), (2, 0.3)],
        &[(0, 0.9), (1, 0.3), (2, 0.2), (3, 0.1)],
    ] {
        assert_bins(&scatter(parts), &split);
        assert!(has_note(&scatter(parts), Topic::Sources));
    }
    assert_bins(&scatter(&[(0, 0.2), (1, 0.3), (2, 0.1)]), &BINS);
    let incomplete = scatter(&[(0, 0.15), (1, 0.1), (2, 0.05)]);
    approx::assert_relative_eq!(incomplete.bins[0].stat(), 0.09, epsilon = 1e-15);
    approx::assert_relative_eq!(incomplete.bins[0].error(), 0.3, epsilon = 1e-15);
}

#[test]
fn hepdata_tables_are_cut_along_their_other_variables() {
    let yaml = "
independent_variables:
- {header: {name: a}, values: [{value: 0}, {value: 0}, {value: 0.5}, {value: 0.5}]}
- {header: {name: tau}, values: [{low: 0, high: 0.1}, {low: 0.1, high: 0.2}, {low: 0, high: 0.1}, {low: 0.1, high: 0.2}]}
dependent_variables: [{values: [{value: 7}, {value: 2}, {value: 5}, {value: 3}]}]";
    let rows =
        ["0,0.1,0,7", "0.1,0.2,0,2", "0,0.1,0.5,5", "0.1,0.2,0.5,3"].map(|row| format!("0,{row}\n")).concat();
    let csv = format!(
        "#: description: From\n1994, 1995.\n\n#: data_file: a\n#tau,#tau LOW,#tau HIGH,a,1/#sigma d #sigma\n{rows}"
    );
    for text in [yaml, &csv] {
        assert_bins(
            &read_with(text, "table = 'a = 0.5'").unwrap(),
            &[[0.0, 0.1, 5.0, 0.0, 0.0], [0.1, 0.2, 3.0, 0.0, 0.0]],
        );
    }
    let constant = "#: Q,,,91.2\nx,x LOW,x HIGH,a,y\n0.05,0,0.1,0.5,7\n0.15,0.1,0.2,0.5,2";
    assert_eq!(read(constant).description, "a = 0.5; Q = 91.2");
}

#[test]
fn a_logarithm_of_tau_is_noticed_and_can_be_converted() {
    let text = "1 2 0.6 0.06\n2 3 0.3 0.03";
    assert!(has_note(&read(text), Topic::Logarithm) && !has_note(&read(ROWS), Topic::Logarithm));
    let [low, middle, high] = [-3.0, -2.0, -1.0].map(f64::exp);
    let bin = |low: f64, high: f64, events: f64| {
        [low, high, events / (high - low), 0.1 * events / (high - low), 0.0]
    };
    for (text, x) in [(text, "x = '-ln(1-T)'"), ("-2 -1 0.6 0.06\n-3 -2 0.3 0.03", "x = 'log'")] {
        assert_bins(&read_with(text, x).unwrap(), &[bin(low, middle, 0.3), bin(middle, high, 0.6)]);
    }
    assert!(read_with(text, "x = 'log'").is_err());
}

#[test]
fn the_user_can_assign_any_label() {
    let text = "#: name: T\nx,x LOW,x HIGH,y,MC +,MC -,stat +,stat -,\"sys,a +\",\"sys,a -\"\n0.05,0,0.1,9,3,-3,4,-4,12,-12";
    let errors = |options| read_with(text, options).map(|read| (read.bins[0].stat(), read.bins[0].syst()));
    assert_eq!(errors("stat = ['mc']"), Ok((5.0, 12.0)));
    assert_eq!(errors("stat = ['sys*']\nsyst = ['stat']"), Ok((12.0, 5.0)));
    assert_eq!(errors("stat = ['sys,a']\nsyst = ['stat,MC']"), Ok((12.0, 5.0)));
    assert!(errors("stat = ['lumi']").unwrap_err().cause().contains("`MC`"));
    assert!(errors("stat = ['MC']\nsyst = ['MC']").unwrap_err().cause().contains("both"));
    assert_eq!(read_with(ROWS, "syst = ['error']").unwrap().bins[0].syst(), 0.3);
}
