//! A bit for each byte of a text that needs attention.
//!
//! Where many kinds of byte matter and lie close together, `memchr` does not serve. Marking a whole
//! stretch first takes code without branches, which compiles to vector instructions.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod portable;

/// As many bytes as a `u64` has bits.
const BLOCK: usize = 64;

/// The marks of a stretch of text. What follows the text is marked as line feeds would be.
#[derive(Debug)]
pub struct Marks([u8; (Self::STRETCH + 2 * BLOCK) / 8]);

impl Marks {
    /// The most bytes in a stretch.
    pub const STRETCH: usize = 8 << 10;
    /// How many bits of [`starting_at`](Self::starting_at) can be relied on.
    pub const STEP: usize = 56;

    /// No marks.
    #[inline]
    pub const fn none() -> Self {
        Self([0; (Self::STRETCH + 2 * BLOCK) / 8])
    }

    /// Asks `is_marked` about each byte of `stretch`, given the next. It must not branch.
    #[inline]
    pub fn mark(&mut self, stretch: &str, is_marked: impl Fn(u8, u8) -> bool + Copy) {
        let words = &mut self.0.as_chunks_mut().0[..=stretch.len() / BLOCK];
        #[cfg(target_arch = "x86_64")]
        if avx2::try_mark(words, stretch.as_bytes(), is_marked) {
            return;
        }
        portable::mark(words, stretch.as_bytes(), is_marked);
    }

    /// The first mark from `at` on, of which there must be one.
    #[inline(always)]
    pub fn next(&self, mut at: usize) -> usize {
        let mut bits = self.starting_at(at);
        while bits == 0 {
            at += Self::STEP;
            bits = self.starting_at(at);
        }
        at + bits.trailing_zeros() as usize
    }

    /// The marks from `at` on, lowest bit first.
    #[inline(always)]
    pub fn starting_at(&self, at: usize) -> u64 {
        let word = self.0.get(at / 8..).and_then(<[u8]>::first_chunk);
        word.map_or(u64::MAX, |&word| u64::from_le_bytes(word)) >> (at % 8)
    }
}

/// Fills each of `words` with what `gather` makes of a block, given a byte of all ones for each of
/// its marks.
#[inline(always)]
fn for_each_block(
    words: &mut [[u8; 8]],
    text: &[u8],
    is_marked: impl Fn(u8, u8) -> bool,
    gather: impl Fn(&[u8; BLOCK]) -> u64,
) {
    // The end of the text is copied, because a block needs a byte after it.
    let (early, late) = words.split_at_mut(words.len().saturating_sub(2));
    let (end, mut padded) = (&text[early.len() * BLOCK..], [b'\n'; 2 * BLOCK + 1]);
    padded[..end.len()].copy_from_slice(end);
    for (words, text) in [(early, text), (late, &padded[..])] {
        let nexts = text.get(1..).unwrap_or_default();
        let blocks = text.as_chunks::<BLOCK>().0.iter().zip(nexts.as_chunks::<BLOCK>().0);
        for (word, (bytes, nexts)) in words.iter_mut().zip(blocks) {
            *word = gather(&masks(bytes, nexts, &is_marked)).to_le_bytes();
        }
    }
}

#[inline(always)]
fn masks(
    bytes: &[u8; BLOCK],
    nexts: &[u8; BLOCK],
    is_marked: impl Fn(u8, u8) -> bool,
) -> [u8; BLOCK] {
    let mut masks = [0; BLOCK];
    for (at, mask) in masks.iter_mut().enumerate() {
        *mask = u8::from(is_marked(bytes[at], nexts[at])).wrapping_neg();
    }
    masks
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    #[test]
    fn every_way_marks_the_same_bytes() {
        let is_marked = |byte: u8, next: u8| (byte < b'#') | (byte == next);
        let whole: std::string::String =
            (0..400_u32).map(|at| (at.pow(3) % 61) as u8 as char).collect();
        for text in (0..whole.len()).map(|start| &whole[start..]) {
            let padded = [text.as_bytes(), &[b'\n'; BLOCK + 1]].concat();
            let (mut quickest, mut portable) = (Marks::none(), Marks::none());
            quickest.mark(text, is_marked);
            let words = &mut portable.0.as_chunks_mut().0[..=text.len() / BLOCK];
            portable::mark(words, text.as_bytes(), is_marked);

            let places = || 0..=text.len();
            let expected: Vec<_> =
                places().map(|at| is_marked(padded[at], padded[at + 1])).collect();
            for marks in [quickest, portable] {
                assert!(places().map(|at| marks.next(at) == at).eq(expected.iter().copied()));
            }
        }
    }
}
