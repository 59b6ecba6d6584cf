//! Plots as SVG, PDF or PNG. A [`Figure`] is data, and [`Figure::bytes`] draws it.
//!
//! Labels may hold `_{…}` and `^{…}`. Pass text from a user through [`literal`].
//!
//! ```
//! use plots::{Axis, Figure, Format, Ink, Panel, Sample, Series};
//!
//! let curve = Series::line("a = 0", Ink::Blue, [Sample::at(0.1, 2.8), Sample::at(0.2, 0.6)]);
//! let figure = Figure::single(Panel::new("Thrust", Axis::linear("τ_{a}"), Axis::log("dσ/dτ_{a}")).with([curve]));
//! assert!(figure.bytes(Format::of("thrust.pdf".as_ref())?)?.starts_with(b"%PDF"));
//! # Ok::<(), plots::Error>(())
//! ```

mod axis;
mod drawing;
mod figure;
mod font;
mod format;
mod label;
mod panel;
mod series;

pub use axis::{Axis, Span};
pub use figure::{Drawn, Figure};
pub use format::{Error, Format};
pub use label::literal;
pub use panel::Panel;
pub use series::{Ink, Sample, Series};
