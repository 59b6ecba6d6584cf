//! Tables of named columns, whose cells keep their text.

use analysis::data::{TextTable, WrittenNumber};

#[test]
fn every_notation_gives_the_same_cells() {
    for text in [
        "a,order,c_s2\n-1/2,NNLL',0.50\n0,NLL,12",
        "Run 7 of my code\n\n a  order  c_s2\n-----\n-1/2 NNLL' 0.50 # first\n0 NLL 12\nThe end",
        "My code\n# a order c_s2\n# more soon\n-1/2 NNLL' 0.50\n0 NLL 12",
        "sep=;\n\"a\";\"order\";\"c_s2\";\n-1/2;NNLL';0.50;\na;order;c_s2;\n0;NLL;12;\n;;;",
        "| a | order | c_s2 |\n|--|--|--|\n| -1/2 | NNLL' | 0.50 |\n| 0 | NLL | 12 |",
        "\\begin{tabular}{r|l@{ }r}\\hline\n$a$ & order & \\texttt{c\\_s2} \\\\ \\hline\n$-\\frac{1}{2}$ & NNLL$^\\prime$ &\n0.50 \\\\[2pt]\n0 & NLL & $\\phantom{-}12$ % last\n\\end{tabular}",
        r#"[{"a": "-1/2", "order": "NNLL'", "c_s2": 0.50}, {"order": "NLL", "a": 0, "c_s2": 12}]"#,
        r#"{"a": ["-1/2", 0], "order": ["NNLL'", "NLL"], "c_s2": [0.50, 12]}"#,
        "{\"a\": \"-1/2\", \"order\": \"NNLL'\", \"c_s2\": 0.50}\n{\"a\": 0, \"order\": \"NLL\", \"c_s2\": 12}",
        "(* mine *)\nrows = {{\"a\", \"order\", \"c_s2\"}, {-1/2, \"NNLL'\", 0.\\\n 50}, {0, NLL, 12}};",
        r#"{<|"a" -> -1/2, "order" -> "NNLL'", "c_s2" -> 0.50|>, <|"a" -> 0, "order" -> "NLL", "c_s2" -> 12|>}"#,
    ] {
        let table = TextTable::parse(text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!(table.columns(), ["a", "order", "c_s2"], "{text}");
        let rows: Vec<_> = table.rows().iter().map(|row| row.cells.clone()).collect();
        assert_eq!(rows, [["-1/2", "NNLL'", "0.50"], ["0", "NLL", "12"]], "{text}");
    }
}

#[test]
fn cells_may_be_empty_and_rows_know_their_line() {
    let table = TextTable::parse("tau\tgap\tomega\n\n0,1\t\t2\n0,2\t3\t").unwrap();
    let rows: Vec<_> = table.rows().iter().map(|row| (row.line, row.cells.join("|"))).collect();
    assert_eq!(rows, [(3, "0,1||2".into()), (4, "0,2|3|".into())]);
}

#[test]
fn a_row_that_does_not_fit_is_refused() {
    for (text, line, cause) in [
        ("a,tau\n0,0.1\n0,0.2,3\n0,0.3", Some(3), "3 cells"),
        ("a tau\n0 0.1\nsecond part follows\n0 0.3", Some(3), "3 cells"),
        ("0,0.1\n0,0.2", Some(1), "headings"),
        ("a,tau", None, "no rows"),
        ("{{\"a\"},\n{1}", Some(2), "Mathematica"),
    ] {
        let error = TextTable::parse(text).expect_err(text);
        assert!(error.line() == line && error.cause().contains(cause), "{error}");
    }
}

#[test]
fn a_number_knows_its_last_digit() {
    for (cell, value, last_digit, error) in [
        ("1,250", 1.25, 1e-3, None),
        ("−1.50D-3", -1.5e-3, 1e-5, None),
        ("12", 12.0, 1.0, None),
        ("1/4", 0.25, 0.0, None),
        ("1.166(21)", 1.166, 1e-3, Some(0.021)),
        ("2.0 ± 3 ± 4", 2.0, 0.1, Some(5.0)),
    ] {
        let number = WrittenNumber::parse(cell).unwrap();
        assert_eq!((number.value, number.last_digit, number.error), (value, last_digit, error), "{cell}");
        assert_eq!(number.text.parse::<physics::Exact>().unwrap().to_f64(), value);
    }
    assert!(["NLL", "", "inf", "1e999", "1/0"].iter().all(|cell| WrittenNumber::parse(cell).is_none()));
}
