//! Coefficients that are computed once for each precision.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

pub(super) struct Cache<T: ?Sized>(Mutex<BTreeMap<u32, Arc<T>>>);

impl<T: ?Sized> Cache<T> {
    pub(super) const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    pub(super) fn get(&self, bits: u32, compute: impl FnOnce(u32) -> Arc<T>) -> Arc<T> {
        let mut held = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        Arc::clone(held.entry(bits).or_insert_with(|| compute(bits)))
    }
}
