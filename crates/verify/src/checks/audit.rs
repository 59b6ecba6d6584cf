//! Checks of the group `audit`.

use numerics::Result;

use crate::{Finding, Settings};

pub(super) fn run(_settings: &Settings) -> Result<Vec<Finding>> {
    Ok(Vec::new())
}
