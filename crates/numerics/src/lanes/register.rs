//! The instructions that a CPU has to supply, and their portable version.

/// The numbers in one register.
pub(super) const SLOTS: usize = 4;

/// Four `f64`, or their bits. A comparison sets all the bits of a slot, or none.
pub trait Register: Copy + Send + Sync + std::fmt::Debug + 'static {
    fn from_array(slots: [f64; SLOTS]) -> Self;
    fn to_array(self) -> [f64; SLOTS];
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    fn div(self, other: Self) -> Self;
    fn mul_add(self, factor: Self, term: Self) -> Self;
    fn sqrt(self) -> Self;
    /// `self` if it is the smaller; `other` for a NaN.
    fn min(self, other: Self) -> Self;
    /// `self` if it is the larger; `other` for a NaN.
    fn max(self, other: Self) -> Self;
    fn lt(self, other: Self) -> Self;
    fn le(self, other: Self) -> Self;
    fn select(self, yes: Self, no: Self) -> Self;
    fn any(self) -> bool;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn add_bits(self, other: Self) -> Self;
    fn sub_bits(self, other: Self) -> Self;
    fn shift_left<const BITS: i32>(self) -> Self;
    fn shift_right<const BITS: i32>(self) -> Self;
}

/// Plain arrays, for any CPU.
#[derive(Clone, Copy, Debug)]
pub(super) struct Portable([f64; SLOTS]);

macro_rules! slot_by_slot {
    ($($method:ident $(<$bits:ident>)? ($x:ident $(, $argument:ident)*) => $value:expr;)*) => {$(
        #[inline(always)]
        fn $method$(<const $bits: i32>)?(self $(, $argument: Self)*) -> Self {
            Self(std::array::from_fn(|k| {
                let ($x, $($argument),*) = (self.0[k], $($argument.0[k]),*);
                $value
            }))
        }
    )*};
}

#[inline(always)]
fn all_bits(holds: bool) -> f64 {
    f64::from_bits(if holds { u64::MAX } else { 0 })
}

impl Register for Portable {
    #[inline(always)]
    fn from_array(slots: [f64; SLOTS]) -> Self {
        Self(slots)
    }

    #[inline(always)]
    fn to_array(self) -> [f64; SLOTS] {
        self.0
    }

    #[inline(always)]
    fn any(self) -> bool {
        self.0.iter().any(|x| x.to_bits() != 0)
    }

    slot_by_slot! {
        add(x, y) => x + y;
        sub(x, y) => x - y;
        mul(x, y) => x * y;
        div(x, y) => x / y;
        mul_add(x, y, z) => x.mul_add(y, z);
        sqrt(x) => x.sqrt();
        min(x, y) => if x < y { x } else { y };
        max(x, y) => if x > y { x } else { y };
        lt(x, y) => all_bits(x < y);
        le(x, y) => all_bits(x <= y);
        select(x, yes, no) => if x.to_bits() != 0 { yes } else { no };
        and(x, y) => f64::from_bits(x.to_bits() & y.to_bits());
        or(x, y) => f64::from_bits(x.to_bits() | y.to_bits());
        xor(x, y) => f64::from_bits(x.to_bits() ^ y.to_bits());
        add_bits(x, y) => f64::from_bits(x.to_bits().wrapping_add(y.to_bits()));
        sub_bits(x, y) => f64::from_bits(x.to_bits().wrapping_sub(y.to_bits()));
        shift_left<BITS>(x) => f64::from_bits(x.to_bits() << BITS);
        shift_right<BITS>(x) => f64::from_bits(x.to_bits() >> BITS);
    }
}
