//! Tables 3, 4 and 5 from the event generator.
