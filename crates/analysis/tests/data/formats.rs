//! HEPData and YODA, feature by feature.

use super::*;

#[test]
fn every_format_gives_the_same_bins() {
    let bins = [
        [0.0, 0.05, 9.5, 0.3, 0.4],
        [0.05, 0.1, 6.25, 0.06, 0.08],
        [0.1, 0.2, 1.75, 0.05, 0.12],
        [0.2, 0.35, 0.25, 0.015, 0.02],
    ];
    for sample in SAMPLES {
        assert_bins(&read(sample), &bins);
    }
}

#[test]
fn hepdata_errors_keep_their_signs_and_names() {
    let yaml = "
independent_variables:
- values: [{low: 0, high: 0.1}, {value: 0.1-0.2}, {low: 0.2, high: 0.3}, {low: 0.3, high: .inf}]
dependent_variables:
- values:
  - {value: 4, errors: [{symerror: -0.4, label: scale}, {asymerror: {plus: '', minus: -5%}, label: stat}]}
  - {value: '-'}
  - {value: 1, errors: []}
  - {value: 7}";
    let csv = "#: name: Table 1\nx,x LOW,x HIGH,y,scale +,scale -,stat +,stat -\n\
        0.05,0,0.1,4,-0.4,0.4,,-5%\n0.15,0.1,0.2,-,0,0,0,0\n0.25,0.2,0.3,1,0,0,0,0\ninf,0.3,inf,7,0,0,0,0";
    for measurement in [read(yaml), read(csv)] {
        assert_bins(&measurement, &[[0.0, 0.1, 4.0, 0.1, 0.4], [0.2, 0.3, 1.0, 0.0, 0.0]]);
        let bin = &measurement.bins[0];
        let sources: Vec<_> =
            bin.sources.iter().map(|source| (&*source.name, source.plus, source.minus)).collect();
        assert_eq!(sources, [("scale", -0.4, 0.4), ("stat", 0.0, -0.2)]);
        assert_eq!((measurement.rows, measurement.bins[1].row), (3, 2));
        for topic in [Topic::MissingBins, Topic::MissingErrors, Topic::AsymmetricErrors] {
            assert!(has_note(&measurement, topic));
        }
    }
}

#[test]
fn tables_are_picked_by_number_name_or_qualifier() {
    let yaml = "
independent_variables: [{values: [{low: 0, high: 0.1}]}]
dependent_variables:
- {header: {name: SIG}, qualifiers: [{name: Q, value: 91.2}], values: [{value: 5}]}
- {header: {name: SIG}, qualifiers: [{name: Q, value: 133}], values: [{value: 6, errors: [{symerror: 1}]}]}";
    let blocks = "#: Q,,,91.2\nx,x LOW,x HIGH,SIG\n0.05,0,0.1,5\n\n#: Q,,,133\nx,x LOW,x HIGH,SIG,error +,error -\n0.05,0,0.1,6,1,-1";
    let packed = "#: Q,,,91.2,133\nx,x LOW,x HIGH,SIG,SIG,error +,error -\n0.05,0,0.1,5,6,1,-1";
    for text in [yaml, blocks, packed] {
        assert_refused(text, None, "there are 2 tables");
        assert_bins(&read_with(text, "table = '91.2'").unwrap(), &[[0.0, 0.1, 5.0, 0.0, 0.0]]);
        for choice in ["table = 2", "table = '133'"] {
            assert_bins(&read_with(text, choice).unwrap(), &[[0.0, 0.1, 6.0, 1.0, 0.0]]);
        }
        for choice in ["table = 'SIG'", "table = 3", "table = 0", "table = '13'", "table = ''"] {
            assert!(read_with(text, choice).is_err(), "{choice}");
        }
    }
}

#[test]
fn hepdata_columns_may_be_reversed_or_gain_remarks() {
    for text in [
        "#: name: T\nstat -,stat +,DSIG/DX,x HIGH,x LOW,x\n-1,1,5,0.1,0,0.05",
        "#: name: T\nx,x LOW,x HIGH,y,stat +,stat -,remark\n0.05,0,0.1,5,1,-1,peak",
    ] {
        assert_bins(&read(text), &[[0.0, 0.1, 5.0, 1.0, 0.0]]);
    }
}

#[test]
fn a_record_in_one_file_names_its_tables() {
    let record = format!("comment: a record\n---\nname: Table 1\n{0}---\nname: Table 12\n{0}", SAMPLES[1]);
    assert!(read_with(&record, "table = 'Table 1'").unwrap().name.starts_with("Table 1/"));
    assert_refused(
        "comment: a record\n---\nname: Table 1\ndata_file: a.yaml",
        None,
        "index of a HEPData record",
    );
}

#[test]
fn damaged_hepdata_is_refused() {
    let yaml = |from, to| SAMPLES[1].replacen(from, to, 1);
    assert_refused(&yaml("errors:", "erors:"), Some(15), "erors");
    assert_refused(&yaml("6.25", "6.2.5"), Some(18), "`6.2.5`");
    assert_refused(&yaml("0.12", "big"), Some(25), "`big`");
    assert_refused(&yaml("low: 0.1, ", ""), Some(7), "both `low` and `high`");
    assert_refused(&yaml("  - {low: 0.1, high: 0.2}\n", ""), Some(25), "3 bins, but 4 values");
    assert_refused(&yaml("- header", "- values: []\n- header"), None, "2 independent variables");
    assert_refused(
        "#: name: T\nx,x LOW,x HIGH,z,z LOW,z HIGH,y\n1,0,2,1,0,2,5",
        None,
        "2 independent variables",
    );
}

fn yoda(kind: &str, body: &str) -> String {
    format!("BEGIN YODA_{kind} /A/d01-x01-y01\n{body}\nEND YODA_{kind}\n")
}

#[test]
fn every_yoda_layout_gives_the_same_bins() {
    let scatter = "0.125 0.125 0.125 8 2 2\n0.625 0.125 0.125 4 1 1";
    let edges = "---\nEdges(A1): [0, 0.25, 0.5, 0.75]\nMaskedBins: [2]";
    for text in [
        format!("# BEGIN YODA_SCATTER2D /A/B\nPath=/A/B\nType=Scatter2D\n{scatter}\n# END YODA_SCATTER2D"),
        yoda("SCATTER2D_V3", &format!("Title: 1 2 3\n---\n{scatter}")),
        yoda(
            "SCATTER2D_V2",
            "Variations: [\"\", a]\n---\n.125 .125 .125 8 2 2 1 1\n.625 .125 .125 4 1 1 1 1",
        ),
        yoda(
            "ESTIMATE1D_V3",
            &format!("{edges}\nErrorLabels: [\"\"]\n3 -1 1\n8 -2 2\n0 --- ---\n4 -1 1\n-nan --- ---"),
        ),
        yoda(
            "BINNEDESTIMATE<S>_V3",
            "---\nEdges(A1): [\"0 - 0.25\", \"0.5 - 0.75\"]\nErrorLabels: [stat]\nnan --- ---\n8 -2 2\n4 -1 1",
        ),
        yoda(
            "HISTO1D_V2",
            "---\nTotal Total 3 1 0 0 9\nUnderflow Underflow 0 0 0 0 0\nOverflow Overflow 0 0 0 0 0\n0 .25 2 .25 0 0 5\n.5 .75 1 .0625 0 0 4",
        ),
        yoda("HISTO1D_V3", &format!("{edges}\n0 0 0 0 0\n2 .25 0 0 5\n0 0 0 0 0\n1 .0625 0 0 4\n9 9 0 0 1")),
    ] {
        let measurement = read(&text);
        assert_bins(&measurement, &[[0.0, 0.25, 8.0, 2.0, 0.0], [0.5, 0.75, 4.0, 1.0, 0.0]]);
        assert!(has_note(&measurement, Topic::MissingBins));
    }
}

#[test]
fn rounded_yoda_edges_are_joined() {
    let text = yoda(
        "SCATTER2D_V2",
        "---\n1.666667e-01 1.666667e-01 1.666667e-01 2 1 1\n0.5 1.666667e-01 1.666667e-01 1 1 1",
    );
    let bins = read(&text).bins;
    assert_eq!(bins[0].high, bins[1].low);
}

#[test]
fn one_bad_yoda_object_does_not_spoil_the_others() {
    let text = format!("{}{}", yoda("COUNTER_V2", "---\n1 1 1").replace("d01", "d11"), SAMPLES[3]);
    assert_eq!(read_with(&text, "table = 'd01-x01-y01'").unwrap().bins.len(), 4);
    assert!(read_with(&text, "table = 'd11'").unwrap_err().to_string().contains("COUNTER"));
}

#[test]
fn damaged_yoda_is_refused() {
    assert_refused(&SAMPLES[3].replace("END YODA_SCATTER2D_V2", ""), Some(1), "no END");
    assert_refused(&SAMPLES[3].replace("\t9.500000e+00", ""), Some(10), "5 columns");
    assert_refused(&SAMPLES[3].replace("3: {", "x: {"), Some(2), "ErrorBreakdown");
    assert_refused(&format!("{}0.4 0.05 0.05 1 1 1", SAMPLES[3]), Some(15), "outside");
    assert_refused(&SAMPLES[4].replacen("nan", "#", 1), Some(1), "5 rows, but the edges need 6");
    assert!(has_note(&read(&SAMPLES[3].replace("1.300000e-01", "0.2")), Topic::Sources));
}
