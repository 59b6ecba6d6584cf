//! Files past a limit of size or nesting.

use super::*;

#[track_caller]
fn assert_past_limit(text: &str) {
    let error = read_with(text, "").unwrap_err().to_string();
    assert!(error.contains("limit") && error.len() < 400, "{error}");
}

#[test]
fn yaml_aliases_work_but_cannot_multiply_without_end() {
    let shared = "errors: &e [{symerror: 1}]\nindependent_variables: [{values: [{value: 1}, {value: 2}]}]\n\
        dependent_variables: [{values: [{value: 5, errors: *e}, {value: 4, errors: *e}]}]";
    assert_bins(&read(shared), &[[0.5, 1.5, 5.0, 1.0, 0.0], [1.5, 2.5, 4.0, 1.0, 0.0]]);
    let level = |n: usize| format!("a{}: &a{0} [{}]\n", n + 1, vec![format!("*a{n}"); 10].join(", "));
    assert_past_limit(&format!("a0: &a0 [x]\n{}{shared}", (0..12).map(level).collect::<String>()));
}

#[test]
fn deep_yaml_is_refused() {
    assert_past_limit(&format!("a: {}{}\ndependent_variables: []", "[".repeat(40), "]".repeat(40)));
    assert_past_limit(&format!("a: {}\ndependent_variables: []", "[".repeat(100_000)));
}

#[test]
fn long_and_wide_tables_are_refused() {
    assert_past_limit(&"\n".repeat(500_001));
    assert_past_limit(&"text\n".repeat(1001));
    assert_past_limit(&"1 ".repeat(2001));
    assert_past_limit(&"1".repeat(100_001));
}
