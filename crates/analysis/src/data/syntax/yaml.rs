//! YAML within limits, for HEPData's files and YODA's annotations.

use serde::de::DeserializeOwned;
use serde_saphyr::{Error, NonFiniteFloatPolicy, UserMessageFormatter};

use crate::error::{ReadError, excerpt};

const MAX_DEPTH: usize = 32;
pub(in crate::data) const MAX_NODES: usize = 500_000;

/// Every document of the text that is not empty. Aliases may repeat `max_repeated` nodes in all.
pub(in crate::data) fn documents<T: DeserializeOwned>(
    text: &str,
    max_repeated: usize,
) -> Result<Vec<T>, ReadError> {
    let mut options = serde_saphyr::options! {
        budget: serde_saphyr::budget! {
            max_depth: MAX_DEPTH,
            max_nodes: MAX_NODES,
            // Python's YAML writer turns a list that many bins share into one anchor with many aliases.
            enforce_alias_anchor_ratio: false,
        },
        with_snippet: false,
        non_finite_float_policy: NonFiniteFloatPolicy::AsString,
    };
    options.alias_limits.max_total_replayed_events = max_repeated;
    serde_saphyr::from_str_multiple_with_options(text, options).map_err(|error| {
        let detail = excerpt(&error.render_with_formatter(&UserMessageFormatter));
        let problem = ReadError::new(match error.original_error() {
            Error::AliasReplayLimitExceeded { .. } => {
                format!("the YAML's aliases repeat more than the limit of {max_repeated} nodes")
            }
            _ if error.budget_breach().is_some() => {
                format!("the YAML is past a limit ({MAX_DEPTH} levels, {MAX_NODES} nodes): {detail}")
            }
            _ => format!("cannot read the YAML: {detail}"),
        });
        match error.location() {
            Some(location) => problem.on_line(location.line() as usize),
            None => problem,
        }
    })
}
