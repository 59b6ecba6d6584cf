//! Uses every documented item of the libraries of release 0.1.0 (commit 2928388) by its released path, with
//! its released signature, fields, variants and traits. Compiling is the test: an error here would be an
//! error in a user's program.

#![allow(dead_code, unused_imports, deprecated, reason = "these items are only named")]
#![allow(clippy::all, reason = "the signatures are spelt as they were released")]

macro_rules! implements {
    ($type:ty: $($trait:path),+) => {
        $(const _: fn() = {
            fn holds<X: $trait>() {}
            holds::<$type>
        };)+
    };
}

mod analysis;
mod montecarlo;
mod numerics;
mod physics;
mod verify;
