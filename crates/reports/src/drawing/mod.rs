//! What the plots of all commands share.

mod labels;
mod options;

pub(crate) use labels::{Quantity, accuracy, caption, order_name};
pub(crate) use options::{PlotFile, Ranges, RatioRange};
