//! Marks with AVX2, in a third of the instructions. `docs/performance.md` gives the gain.

#![allow(unsafe_code, reason = "no safe call enters code for a processor feature")]

use core::arch::x86_64::{_mm256_movemask_epi8, _mm256_setr_epi64x};

use super::for_each_block;

/// Says whether the processor could do it.
#[inline]
pub(super) fn try_mark(
    words: &mut [[u8; 8]],
    text: &[u8],
    is_marked: impl Fn(u8, u8) -> bool,
) -> bool {
    let can = std::is_x86_feature_detected!("avx2");
    if can {
        // SAFETY: `mark` is a safe function that needs AVX2, which this processor has.
        unsafe { mark(words, text, is_marked) };
    }
    can
}

#[target_feature(enable = "avx2")]
fn mark(words: &mut [[u8; 8]], text: &[u8], is_marked: impl Fn(u8, u8) -> bool) {
    for_each_block(words, text, is_marked, |masks| {
        let half = |start: usize| {
            let lane = |index| i64::from_le_bytes(masks.as_chunks().0[start + index]);
            let vector = _mm256_setr_epi64x(lane(0), lane(1), lane(2), lane(3));
            u64::from(_mm256_movemask_epi8(vector).cast_unsigned())
        };
        half(0) | half(4) << 32
    });
}
