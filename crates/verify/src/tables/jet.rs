//! Tables 3 and 4 from the direct jet constant.
