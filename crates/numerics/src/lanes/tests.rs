//! Every operation against plain `f64`, with this CPU's instructions and with the portable ones.

use super::*;
use crate::Number;

const OPERATIONS: usize = 10;

#[derive(Clone, Copy)]
struct Everything([f64; WIDTH], [f64; WIDTH]);

impl Kernel for Everything {
    type Output = [[f64; WIDTH]; OPERATIONS];

    #[inline(always)]
    fn run<S: Simd>(self) -> Self::Output {
        let (x, y) = (Lanes::<S>::from(self.0), Lanes::from(self.1));
        [
            x.exp(),
            x.ln(),
            x.sqrt(),
            (-x * y + x) / (x - y),
            x.mul_add(y, x),
            x.min(y),
            x.max(y),
            x.lt(y).select(x, -y),
            (!x.le(y)).select(x, -y),
            (x.ge(y) & x.gt(-y)).select(x, -y),
        ]
        .map(Lanes::to_array)
    }
}

fn everything(x: f64, y: f64) -> [f64; OPERATIONS] {
    let choose = |holds: bool| if holds { x } else { -y };
    [
        x.exp(),
        x.ln(),
        x.sqrt(),
        (-x * y + x) / (x - y),
        x.mul_add(y, x),
        if x < y { x } else { y },
        if x > y { x } else { y },
        choose(x < y),
        choose(x > y || x.is_nan() || y.is_nan()),
        choose(x >= y && x > -y),
    ]
}

fn places_apart(x: f64, y: f64) -> u64 {
    if x == y || x.is_nan() && y.is_nan() { 0 } else { x.to_bits().abs_diff(y.to_bits()) }
}

fn assert_like_f64(x: [f64; WIDTH], y: [f64; WIDTH]) {
    let (wide, portable) = (vectorised(Everything(x, y)), Everything(x, y).run::<Portable>());
    for k in 0..WIDTH {
        for (operation, expected) in everything(x[k], y[k]).into_iter().enumerate() {
            let found = wide[operation][k];
            let allowed = u64::from(operation < 2);
            assert!(places_apart(found, expected) <= allowed, "{operation} at {:e}: {found:e}", x[k]);
            assert_eq!(places_apart(found, portable[operation][k]), 0, "{operation} at {:e}", x[k]);
        }
    }
}

#[test]
fn each_lane_is_the_scalar_result() {
    let scattered = |n: usize| (n as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let uniform = |n: usize| scattered(n) as i64 as f64 / i64::MAX as f64;
    for n in (0..100_000).step_by(WIDTH) {
        let y = std::array::from_fn(|k| uniform(n * n + k));
        assert_like_f64(std::array::from_fn(|k| f64::from_bits(scattered(n + k))), y);
        for (centre, width) in [(0.0, 750.0), (0.0, 1.0), (2.0, 2.0), (1.0, 1e-9)] {
            assert_like_f64(std::array::from_fn(|k| centre + width * uniform(n + k)), y);
        }
    }
}

#[test]
fn the_edges_are_those_of_f64() {
    let edges = [0.0, 1.0, 5e-324, f64::MIN_POSITIVE, 709.78, 745.2, f64::MAX, f64::INFINITY];
    for y in edges.into_iter().chain([f64::NAN]) {
        assert_like_f64(edges, [y; WIDTH]);
        assert_like_f64(edges.map(|x| -x), [y; WIDTH]);
        assert_like_f64([y; WIDTH], edges);
    }
}

struct Plumbing;

impl Kernel for Plumbing {
    type Output = ();

    fn run<S: Simd>(self) {
        assert_eq!(Lanes::<S>::from_fn(|k| f64::from(1 << k)).sum(), 255.0);
        for count in 0..=WIDTH {
            let first = Lanes::<S>::from_fn(|k| k as f64).lt(Lanes::count(count));
            let chosen = first.select(Lanes::splat(1.0), Lanes::splat(0.0));
            assert_eq!(chosen.to_array(), std::array::from_fn(|k| f64::from(k < count)));
            assert_eq!(
                (first.any(), (!first).any(), first.all()),
                (count > 0, count < WIDTH, count == WIDTH)
            );
        }
    }
}

#[test]
fn sums_and_masks_keep_the_order_of_the_lanes() {
    vectorised(Plumbing);
    Plumbing.run::<Portable>();
}
