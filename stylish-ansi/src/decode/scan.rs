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

/// A bit for each byte of `block` but the last, which only tells what the one before it starts.
#[inline(always)]
fn control_bits(block: &[u8; BLOCK + 1]) -> [u8; BLOCK / 8] {
    let mut marks = [0; BLOCK];
    for (at, mark) in marks.iter_mut().enumerate() {
        *mark = u8::from(is_control(block[at], block[at + 1]));
    }
    let mut bits = [0; BLOCK / 8];
    for (bits, marks) in bits.iter_mut().zip(marks.as_chunks().0) {
        // The product has the lowest bit of each byte in its highest byte.
        *bits = (u64::from_le_bytes(*marks).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8;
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

    #[inline(never)]
    pub(super) fn mark(&mut self, stretch: &str) {
        let mut rest = stretch.as_bytes();
        for word in self.0.as_chunks_mut().0.iter_mut().take(rest.len() / BLOCK + 1) {
            *word = match rest.first_chunk() {
                Some(block) => control_bits(block),
                None => {
                    let mut last = [b'\n'; BLOCK + 1];
                    last[..rest.len()].copy_from_slice(rest);
                    control_bits(&last)
                }
            };
            rest = rest.get(BLOCK..).unwrap_or_default();
        }
    }

    /// The first control from `at` on, or the end of the stretch.
    #[inline(always)]
    pub(super) fn next(&self, mut at: usize) -> usize {
        loop {
            let word =
                self.0[at / 8..].first_chunk().map_or(u64::MAX, |word| u64::from_le_bytes(*word));
            match word >> (at % 8) {
                0 => at += 56,
                bits => return at + bits.trailing_zeros() as usize,
            }
        }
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
    let is_c0 = |byte: u8| u8::from((byte < 0x20) & (byte.wrapping_sub(b'\t') > 1));
    let lacks_c0 = |stretch: &[u8]| stretch.iter().fold(0, |found, &byte| found | is_c0(byte)) == 0;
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
