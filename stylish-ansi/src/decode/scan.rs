//! Finds where text ends.
//!
//! Text can end at any of 32 bytes, which is too many for `memchr`, and between two escapes it is
//! often shorter than a call would be worth. So the controls of a whole stretch of input are
//! marked first, by code without branches that compiles to vector instructions.

/// How many bytes one [`Controls`] covers.
pub(super) const STRETCH: usize = 4096;
const BLOCK: usize = 64;

/// Whether a control other than a tab starts with `byte`, given the `next` one.
#[inline(always)]
fn is_control(byte: u8, next: u8) -> bool {
    let is_c1 = (byte == 0xc2) & ((next as i8) < 0xa0_u8 as i8);
    ((byte < 0x20) & (byte != b'\t')) | (byte == 0x7f) | is_c1
}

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

/// A bit for each byte of `block` but the last, which only tells what the one before it starts.
/// They come [transposed](transpose), which is how vector instructions gather them quickest.
#[inline(always)]
fn control_bits(block: &[u8; BLOCK + 1]) -> u64 {
    let mut marks = [0; BLOCK];
    for (at, mark) in marks.iter_mut().enumerate() {
        *mark = u8::from(is_control(block[at], block[at + 1])).wrapping_neg() & WORD_BITS[at];
    }
    marks.as_chunks().0.iter().fold(0, |all, &word| all | u64::from_le_bytes(word))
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

/// One bit for each byte of a stretch, set where a control starts and at the end.
#[derive(Debug)]
pub(super) struct Controls([u8; (STRETCH + 2 * BLOCK) / 8]);

impl Controls {
    #[inline]
    pub(super) fn new() -> Self {
        Self([0; (STRETCH + 2 * BLOCK) / 8])
    }

    #[inline]
    pub(super) fn mark(&mut self, stretch: &str) {
        let mut rest = stretch.as_bytes();
        let words = &mut self.0.as_chunks_mut().0[..=rest.len() / BLOCK];
        for word in &mut *words {
            let bits = match rest.first_chunk() {
                Some(block) => control_bits(block),
                None => {
                    let mut last = [b'\n'; BLOCK + 1];
                    last[..rest.len()].copy_from_slice(rest);
                    control_bits(&last)
                }
            };
            *word = bits.to_le_bytes();
            rest = rest.get(BLOCK..).unwrap_or_default();
        }
        for word in words {
            *word = transpose(u64::from_le_bytes(*word)).to_le_bytes();
        }
    }

    /// The first control from `at` on, or the end of the stretch.
    #[inline(always)]
    pub(super) fn next(&self, mut at: usize) -> usize {
        let mut bits = self.bits_from(at);
        while bits == 0 {
            at += 56;
            bits = self.bits_from(at);
        }
        at + bits.trailing_zeros() as usize
    }

    /// At least 56 bits.
    #[inline(always)]
    fn bits_from(&self, at: usize) -> u64 {
        let word = self.0.get(at / 8..).and_then(<[u8]>::first_chunk);
        word.map_or(u64::MAX, |&word| u64::from_le_bytes(word)) >> (at % 8)
    }
}

/// How many digits, colons and semicolons `bytes` starts with.
#[inline]
pub(super) fn numbers_len(bytes: &[u8]) -> usize {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    let mut at = 0;
    while let Some(word) = bytes[at..].first_chunk() {
        // These are 0x30 to 0x3b, so they become 0 to 11, and anything else has or gets a high bit.
        let offsets = u64::from_le_bytes(*word) ^ (ONES * 0x30);
        match (offsets | offsets.wrapping_add(ONES * (0x80 - 12))) & (ONES * 0x80) {
            0 => at += 8,
            bits => return at + bits.trailing_zeros() as usize / 8,
        }
    }
    at + bytes[at..].iter().take_while(|byte| matches!(byte, b'0'..=b';')).count()
}

/// Whether `text` has no control characters other than tabs and line feeds.
#[inline]
pub(super) fn is_bare(text: &str) -> bool {
    let bytes = text.as_bytes();
    // The least byte rules out the controls before a tab, and the least past a line feed the rest.
    let lacks_c0 = |stretch: &[u8]| {
        let (least, least_past) =
            stretch.iter().fold((u8::MAX, u8::MAX), |(least, past), &byte| {
                (least.min(byte), past.min(byte.wrapping_sub(b'\n' + 1)))
            });
        least >= b'\t' && least_past >= b' ' - (b'\n' + 1)
    };
    let is_harmless = |at: usize| bytes[at] == 0xc2 && !is_control(0xc2, bytes[at + 1]);
    bytes.chunks(STRETCH).all(lacks_c0) && memchr::memchr2_iter(0x7f, 0xc2, bytes).all(is_harmless)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn controls_are_those_of_unicode() {
        let mut controls = Controls::new();
        for character in '\0'..'\u{200}' {
            for at in [0, 1, 7, 55, 56, 63, 64, 127, STRETCH - 2] {
                let text = std::format!("{}{character}", "~".repeat(at));
                let is_control = character.is_control() && character != '\t';
                controls.mark(&text);
                assert_eq!(controls.next(0), if is_control { at } else { text.len() });
                assert_eq!(is_bare(&text), !is_control || character == '\n');
            }
        }
    }
}
