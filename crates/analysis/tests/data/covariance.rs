//! Covariance matrices.

use analysis::data::Covariance;

#[test]
fn every_spelling_gives_the_same_matrix() {
    for text in [
        "0.04 -0.01\n-0.01 0.09",
        "Covariance\n# two bins\n\n4.0D-2\t −1d-2\n−1d-2  9E-2\n",
        "sep=;\n0,04;-0,01;\n-0,01;0,09;\n;;",
        "first,second\n\"0.04\",\"-0.01\"\n-0.01, 0.09",
        ",0,1\n0,0.04,-0.01\n1,-0.01,0.09",
        "0,1\n0.04,-0.01\n-0.01,0.09",
        "  1 2\n1 0.04 -0.01\n2 -0.01 0.09",
        "bin,a,b\na,0.04,-0.01\nb,-0.01,0.09",
    ] {
        let matrix = Covariance::parse(text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!(matrix.rows(), [[0.04, -0.01], [-0.01, 0.09]]);
    }
    assert_eq!(Covariance::parse("1 2\n2 5").unwrap().size(), 2);
    assert_eq!(Covariance::parse("0.5").unwrap().rows(), [[0.5]]);
}

#[test]
fn what_cannot_be_a_covariance_is_refused() {
    for (text, line, cause) in [
        ("4 1 1\n1 9 1", None, "2 rows and 3 columns"),
        ("4 1\n1", Some(2), "1 column"),
        ("4 1\n2 9", Some(2), "not symmetric"),
        ("4 7\n7 9", Some(2), "beyond ±1"),
        ("4 0\n0 -9", Some(2), "negative"),
        ("4 nan\n1 9", Some(1), "`nan`"),
        ("1 0.5\n0.5 1", None, "correlation matrix"),
    ] {
        let error = Covariance::parse(text).expect_err(text);
        assert!(error.line() == line && error.to_string().contains(cause), "{error}");
    }
}

/// A table of HEPData with these entries, for bins of width 0.1.
pub(super) fn listed(heading: &str, entries: &[(u8, u8, f64)]) -> String {
    let list =
        |item: &dyn Fn(&(u8, u8, f64)) -> String| entries.iter().map(item).collect::<Vec<_>>().join(", ");
    let bin = |n: u8| format!("{{low: 0.{n}, high: 0.{}}}", n + 1);
    format!(
        "independent_variables: [{{values: [{}]}}, {{values: [{}]}}]\n\
         dependent_variables: [{{header: {{name: {heading}}}, values: [{}]}}]",
        list(&|entry| bin(entry.0)),
        list(&|entry| bin(entry.1)),
        list(&|entry| format!("{{value: {}}}", entry.2)),
    )
}

#[test]
fn hepdata_lists_a_matrix_entry_by_entry() {
    for text in [
        &listed("V", &[(0, 0, 4.0), (0, 1, 1.0), (1, 0, 1.0), (1, 1, 9.0)]),
        &listed("Covariance", &[(0, 0, 4.0), (1, 0, 1.0), (1, 1, 9.0)]),
        "#: name: T\nbin,bin,cov\n1,1,4\n1,2,1\n2,1,1\n2,2,9",
        "#: name: T\nx,x LOW,x HIGH,x,x LOW,x HIGH,cov\n1,0,2,1,0,2,4\n1,0,2,3,2,4,1\n3,2,4,3,2,4,9",
        "#: name: T\nx,x LOW,x HIGH,first,second\n1,0,2,4,1\n3,2,4,1,9",
        "{{4, 1}, {1, 9}}",
    ] {
        let matrix = Covariance::parse(text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert!(matrix.rows() == [[4.0, 1.0], [1.0, 9.0]] && !matrix.is_correlation(), "{text}");
    }
    let percent =
        Covariance::parse(&listed("Correlation", &[(0, 0, 100.0), (0, 1, 25.0), (1, 1, 100.0)])).unwrap();
    assert!(percent.rows() == [[1.0, 0.25], [0.25, 1.0]] && percent.is_correlation());
    for (text, cause) in [
        (listed("cov", &[(0, 0, 4.0), (1, 1, 9.0)]), "no entry"),
        (listed("cov", &[(0, 0, 4.0), (0, 1, 1.0), (0, 1, 1.0), (1, 1, 9.0)]), "twice"),
        (listed("corr", &[(0, 0, 4.0), (0, 1, 1.0), (1, 1, 9.0)]), "diagonal"),
    ] {
        assert!(Covariance::parse(&text).unwrap_err().cause().contains(cause), "{text}");
    }
}
