//! Marks on any processor.

use super::{BLOCK, for_each_block};

/// The number of each byte's word, as a bit.
const WORD_BITS: [u8; BLOCK] = {
    let mut bits = [0; BLOCK];
    let mut at = 0;
    while at < BLOCK {
        bits[at] = 1 << (at / 8);
        at += 1;
    }
    bits
};

/// The bits come transposed at first, which is how vector instructions gather them quickest.
#[inline(never)]
pub(super) fn mark(words: &mut [[u8; 8]], text: &[u8], is_marked: impl Fn(u8, u8) -> bool) {
    for_each_block(words, text, is_marked, |masks| {
        let bits: [u8; BLOCK] = core::array::from_fn(|at| masks[at] & WORD_BITS[at]);
        bits.as_chunks().0.iter().fold(0, |all, &word| all | u64::from_le_bytes(word))
    });
    for word in words {
        *word = transpose(u64::from_le_bytes(*word)).to_le_bytes();
    }
}

/// Mirrors a square of eight by eight bits, a byte to a row, in its diagonal.
#[inline(always)]
fn transpose(mut bits: u64) -> u64 {
    for (shift, moved) in [(7, 0x00aa_00aa_00aa_00aa), (14, 0xcccc_0000_cccc), (28, 0xf0f0_f0f0)] {
        let differing = (bits ^ bits >> shift) & moved;
        bits ^= differing | differing << shift;
    }
    bits
}
