//! The registers of an x86-64 CPU with AVX2 and FMA.

#![allow(unsafe_code, reason = "vector instructions may run only once the CPU is known to have them")]

use std::arch::x86_64::*;
use std::mem::transmute;

use super::register::{Register, SLOTS};
use super::{Kernel, Simd};

/// Private, so that only [`run`] can hand it to other code: wherever it is used, the CPU has been checked.
#[derive(Clone, Copy, Debug)]
struct Avx2(__m256d);

/// Runs the kernel, or gives it back if this CPU cannot.
#[inline]
pub(super) fn run<K: Kernel>(kernel: K) -> Result<K::Output, K> {
    #[target_feature(enable = "avx2,fma")]
    fn widely<K: Kernel>(kernel: K) -> K::Output {
        kernel.run::<Avx2>()
    }

    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
        // SAFETY: the CPU has both.
        Ok(unsafe { widely(kernel) })
    } else {
        Err(kernel)
    }
}

macro_rules! instructions {
    ($($method:ident $(<$bits:ident>)? ($x:ident $(, $argument:ident)*) => $value:expr;)*) => {$(
        #[inline(always)]
        fn $method$(<const $bits: i32>)?(self $(, $argument: Self)*) -> Self {
            let ($x, $($argument),*) = (self.0, $($argument.0),*);
            // SAFETY: see `Avx2`.
            Self(unsafe { $value })
        }
    )*};
}

macro_rules! on_bits {
    ($instruction:expr, $($x:ident),*) => {
        _mm256_castsi256_pd($instruction($(_mm256_castpd_si256($x)),*))
    };
}

impl Simd for Avx2 {}

impl Register for Avx2 {
    #[inline(always)]
    fn from_array(slots: [f64; SLOTS]) -> Self {
        // SAFETY: both types are four `f64`.
        Self(unsafe { transmute::<[f64; SLOTS], __m256d>(slots) })
    }

    #[inline(always)]
    fn to_array(self) -> [f64; SLOTS] {
        // SAFETY: both types are four `f64`.
        unsafe { transmute::<__m256d, [f64; SLOTS]>(self.0) }
    }

    #[inline(always)]
    fn any(self) -> bool {
        // SAFETY: see `Avx2`.
        unsafe { _mm256_movemask_pd(self.0) != 0 }
    }

    instructions! {
        add(x, y) => _mm256_add_pd(x, y);
        sub(x, y) => _mm256_sub_pd(x, y);
        mul(x, y) => _mm256_mul_pd(x, y);
        div(x, y) => _mm256_div_pd(x, y);
        mul_add(x, y, z) => _mm256_fmadd_pd(x, y, z);
        sqrt(x) => _mm256_sqrt_pd(x);
        min(x, y) => _mm256_min_pd(x, y);
        max(x, y) => _mm256_max_pd(x, y);
        lt(x, y) => _mm256_cmp_pd::<_CMP_LT_OQ>(x, y);
        le(x, y) => _mm256_cmp_pd::<_CMP_LE_OQ>(x, y);
        select(x, yes, no) => _mm256_blendv_pd(no, yes, x);
        and(x, y) => _mm256_and_pd(x, y);
        or(x, y) => _mm256_or_pd(x, y);
        xor(x, y) => _mm256_xor_pd(x, y);
        add_bits(x, y) => on_bits!(_mm256_add_epi64, x, y);
        sub_bits(x, y) => on_bits!(_mm256_sub_epi64, x, y);
        shift_left<BITS>(x) => on_bits!(_mm256_slli_epi64::<BITS>, x);
        shift_right<BITS>(x) => on_bits!(_mm256_srli_epi64::<BITS>, x);
    }
}
