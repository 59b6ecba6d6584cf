//! Every table, pinned by a snapshot in `golden/` at the top of the workspace.

mod coefficients;
mod extracted;
mod jet;
mod prediction;
mod resummation;
mod soft;

/// Compares a table with the snapshot `golden/<name>.snap`.
fn assert_golden(name: &str, table: &verify::Table) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(concat!(env!("CARGO_MANIFEST_DIR"), "/../../golden"));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name, table.to_string()));
}
