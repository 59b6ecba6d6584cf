//! The formats of results, and the library behind the binary.

use std::fs;
use std::process::Command;

use ::angularity::{Format, Options};

use crate::run::{angularity, assert_refused, stdout};

const EXAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples");

#[test]
fn the_library_gives_what_the_binary_prints() {
    let options = Options::new().with("a", [-0.5, 0.25]).with("tau", [0.05, 0.9]).with("order", "NLL'");
    let command = "predict --a -0.5,0.25 --tau 0.05,0.9 --order NLLp --format json";
    for (options, more) in
        [(options.clone(), ""), (options.with("matching", 0).with("digits", 25), "--matching 0 --digits 25")]
    {
        let table = ::angularity::run("predict", &options).unwrap();
        assert_eq!(Format::Json.render(&table), stdout(&mut angularity(&format!("{command} {more}"))));
    }
    let refusal = ::angularity::run("eval dilog", &Options::new().with("y", 1)).unwrap_err();
    assert!(refusal.to_string().starts_with("unknown option `y`: need one of x, digits"), "{refusal}");
}

#[test]
fn mathematica_gets_exact_inputs_and_every_digit() {
    let digits = stdout(&mut angularity("table f --a -0.5 --digits 40 --format csv"));
    let digits = digits.trim().rsplit(',').next().unwrap();
    let expected = format!("{{\n  <|\"a\" -> -1/2, \"f\" -> {digits}`40|>\n}}\n");
    assert_eq!(stdout(&mut angularity("table f --a -0.5 --digits 40 --format mathematica")), expected);
}

#[test]
fn a_long_prediction_comes_in_parts_and_is_the_same() {
    let predict =
        |a: &str| format!("predict --a {a} --tau 0.00001:0.5001:0.00001 --order LL --no-shape --format csv");
    let [both, first, second] = ["0,-1", "0", "-1"].map(|a| stdout(&mut angularity(&predict(a))));
    assert!(both == first + second.split_once('\n').unwrap().1);
    assert_refused(&mut angularity(&predict("0,-1").replace("LL", "N3LL")), &["a = -1"]);

    let too_long = Options::new().with("a", "-1:0:0.01").with("tau", "0.0001:1:0.0001");
    assert!(::angularity::run("predict", &too_long).unwrap_err().to_string().contains("at most 1000000"));
}

/// The widest, the longest and the wordiest tables.
const TABLES: [&str; 19] = [
    "verify --digits 15",
    "audit --order NNLLp",
    "table gamma1",
    "table c2 --a -1 --digits 1000",
    "table c2 --digits 50",
    "table cj2",
    "table cj2 --digits 5",
    "table cj2 --source paper",
    "table remainder --source extracted",
    "table log-fit",
    "table orders",
    "table variations",
    "table mu-variation",
    "predict --a 0,0.5 --uncertainty band",
    "coefficients --a -1/3",
    "explain --a 0 --tau 0.1",
    "data thrust-91.txt --sources",
    "compare thrust-91.txt --a 0 --q 91.2",
    "fit fit.toml --members 2",
];

/// What pdflatex complains of in an article that loads no package.
fn complaints(body: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let document = format!("\\documentclass{{article}}\n\\begin{{document}}\n{body}\\end{{document}}\n");
    fs::write(folder.path().join("tables.tex"), document).unwrap();
    let mut pdflatex = Command::new("pdflatex");
    pdflatex.args(["-interaction=nonstopmode", "tables.tex"]).current_dir(&folder).output().unwrap();
    let log = fs::read(folder.path().join("tables.log")).unwrap();
    let is_complaint =
        |line: &&str| ["!", "Overfull", "Missing character"].iter().any(|start| line.starts_with(start));
    String::from_utf8_lossy(&log).lines().filter(is_complaint).map(Into::into).collect()
}

#[test]
#[ignore = "needs pdflatex"]
fn every_latex_table_is_ascii_compiles_and_fits_a_page() {
    for command in TABLES {
        let latex = stdout(angularity(&format!("{command} --format latex")).current_dir(EXAMPLES));
        assert!(latex.is_ascii() && !latex.contains("[U+"), "{command}: {latex}");
        assert_eq!(complaints(&latex), [""; 0], "{command}: {latex}");
    }
    let [too_wide, too_long] = ["1".repeat(80), "1\\\\".repeat(60)];
    for row in ["∝", &too_wide, &too_long] {
        assert!(!complaints(&format!("\\begin{{tabular}}{{r}}{row}\\end{{tabular}}\n")).is_empty(), "{row}");
    }
}
