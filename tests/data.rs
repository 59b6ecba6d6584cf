//! `angularity data`.

use std::fs;
use std::path::Path;

use assert_cmd::Command;
use serde_json::json;
use tempfile::NamedTempFile;

use crate::run::{angularity, assert_refused, rows, stdout};

const TWO_TABLES: &str = "\
#: SQRT(S) [GeV],,,91.2
T,T LOW,T HIGH,SIG,stat +,stat -,=model +,=model -
0.8,0.7,0.9,1,0.25,-0.25,0.5,
0.95,0.9,1.0,8,0.5,-0.5,1,-1

#: SQRT(S) [GeV],,,133
T,T LOW,T HIGH,SIG
0.8,0.7,0.9,-
";

fn file(contents: impl AsRef<[u8]>) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    fs::write(&file, contents).unwrap();
    file
}

fn data(file: impl AsRef<Path>, flags: &str) -> Command {
    let mut command = angularity("data");
    command.arg(file.as_ref()).args(flags.split_whitespace());
    command
}

#[test]
fn the_bins_go_to_stdout_and_the_assumptions_to_stderr() {
    let file = file(TWO_TABLES);
    data(&file, "--table 91.2 --format csv")
        .assert()
        .success()
        .stdout("low,high,value,stat,syst\n0.0,0.1,8.0,0.5,1.0\n0.1,0.3,1.0,0.25,0.25\n")
        .stderr(
            "note: read `SIG` (SQRT(S) [GeV] = 91.2) from HEPData CSV\n\
             note: the distribution rises towards x = 1, so x is taken for T and converted to τ = 1 − T \
             (`--x tau` keeps it)\n\
             note: asymmetric errors count with the mean of their two sides: 0.1 to 0.3\n\
             note: statistical: `stat`; systematic: `=model`\n",
        );
    assert_eq!(rows(&mut data(&file, "--table 1 --x tau"))[0]["low"], 0.7);
}

#[test]
fn tables_and_sources_are_listed() {
    let file = file(TWO_TABLES);
    let tables = rows(&mut data(&file, "--list"));
    assert_eq!((&tables[0]["bins"], &tables[0]["problem"]), (&json!(2), &json!(null)));
    assert_eq!(tables[1]["problem"], "the table has no bin with a value");
    let sources = stdout(&mut data(&file, "--table 1 --sources --format csv"));
    assert_eq!(sources.lines().last(), Some("0.1,0.3,1.0,0.5,0.0,systematic,'=model"));
}

#[test]
fn a_spreadsheet_export_reads_like_a_clean_file() {
    let text = "\u{feff}Pseudo-data\r\n\r\nlow;high;value;stat;syst\r\n0,1;0,2;−2,5D−1;0,3;0,4\r\n;;;;\r\n";
    let export = file(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    let expected = [json!({"low": 0.1, "high": 0.2, "value": -0.25, "stat": 0.3, "syst": 0.4})];
    assert_eq!(rows(&mut data(&export, "")), expected);
}

#[test]
fn columns_and_edges_can_be_given() {
    let file = file("7 0.02 5 0.5\n8 0.15 3 0.25\n");
    let bins = rows(&mut data(&file, "--columns skip,centre,value,syst --edges 0:0.2:0.1"));
    assert_eq!(bins[1], json!({"low": 0.1, "high": 0.2, "value": 3.0, "stat": 0.0, "syst": 0.25}));
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let (tables, damaged) = (file(TWO_TABLES), file("0.1 0.2 3 0.1 0.1\n0.2 0.3 2.O 0.1 0.1\n"));
    assert_refused(&mut data(&tables, ""), &["2 tables", "--table", "2: SIG  SQRT(S) [GeV] = 133"]);
    assert_refused(&mut data(&tables, "--table 200"), &["no table matches `200`"]);
    assert_refused(&mut data(&tables, "--x y"), &["need tau, 1-T, T, minus-log or log"]);
    assert_refused(&mut data(&damaged, ""), &[damaged.path().to_str().unwrap(), "line 2", "`2.O`"]);
    assert_refused(&mut data("no-such-file", ""), &["no-such-file"]);
}

#[test]
fn a_label_can_be_assigned_and_a_logarithm_converted() {
    let labelled = file(
        "#: name: T\nx,x LOW,x HIGH,y,stat +,stat -,\"sys,MC +\",\"sys,MC -\"\n0.05,0,0.1,9,3,-3,4,-4\n",
    );
    assert_eq!(rows(&mut data(&labelled, "--stat sys,MC"))[0]["stat"], 5.0);
    assert_eq!(rows(&mut data(&labelled, "--syst stat --syst sys*"))[0]["syst"], 5.0);
    assert_refused(&mut data(&labelled, "--stat lumi"), &["`lumi`", "`sys,MC`"]);

    let logarithmic = file("1.5 2 0.2 0.02\n2 3 0.3 0.03\n");
    let compare = |flags: &str| {
        let mut command = angularity("compare --a 0 --uncertainty none");
        command.arg(logarithmic.path()).args(flags.split_whitespace());
        command
    };
    assert_refused(&mut compare(""), &["−ln(τ)", "--x minus-log"]);
    assert_refused(&mut compare("--window 0.1,0.3"), &["--x minus-log"]);
    assert_eq!(rows(&mut compare("--x minus-log"))[0]["low"], (-3.0_f64).exp());
}

#[test]
fn one_of_several_matrices_is_picked_by_name() {
    let bins = file("0.1 0.2 1.5 0.1\n0.2 0.3 0.4 0.1\n");
    let matrices = file("#: name: V\nbin,bin,stat cov,total cov\n1,1,0.01,0.04\n1,2,0,0.01\n2,2,0.01,0.09\n");
    let compare = |flags: &str| {
        let mut command = angularity("compare --a 0 --uncertainty none --matrix");
        command.args([matrices.path(), bins.path()]).args(flags.split_whitespace());
        command
    };
    assert_refused(&mut compare(""), &["2 tables", "--matrix-table"]);
    assert_eq!(rows(&mut compare("--matrix-table total"))[1]["error"], 0.3);
}
