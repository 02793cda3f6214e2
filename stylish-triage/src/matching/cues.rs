//! One quick scan of a line for the fragments that most patterns need, such as `rro` of `error`.

/// Cues are found in either case.
const FRAGMENTS: [[u8; 3]; 7] = [*b"rro", *b"fai", *b"fau", *b"arn", *b"xce", *b"xit", *b" | "];
/// How many places are tried at once, which is the width of a vector register.
const LANES: usize = 16;

/// A bit for each fragment that a text has, and the last for a line number, as in `a.go:3`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cues(pub(super) u8);

impl Cues {
    #[inline]
    pub(crate) fn of(text: &[u8]) -> Self {
        Self(scan(text))
    }

    pub(crate) fn any(self) -> bool {
        self.0 != 0
    }
}

#[inline]
fn scan(text: &[u8]) -> u8 {
    let mut found = [0; LANES];
    if let Some(last) = text.last_chunk() {
        let mut rest = text;
        while let Some(block) = rest.first_chunk().filter(|_| rest.len() > LANES + 2) {
            scan_block(block, &mut found);
            rest = &rest[LANES..];
        }
        scan_block(last, &mut found);
    } else {
        let mut padded = [b'.'; LANES + 2];
        padded[..text.len()].copy_from_slice(text);
        scan_block(&padded, &mut found);
    }
    found.iter().fold(0, |all, lane| all | lane)
}

/// There are no branches here, so that the compiler makes vector instructions of it.
#[inline(always)]
fn scan_block(block: &[u8; LANES + 2], found: &mut [u8; LANES]) {
    let mask = |condition: bool| u8::from(condition).wrapping_neg();
    for lane in 0..LANES {
        let (a, b, c) = (block[lane] | 0x20, block[lane + 1] | 0x20, block[lane + 2] | 0x20);
        let mut cues =
            mask(a as i8 >= b'a' as i8) & mask(b == b':') & mask(c & 0xf0 == 0x30) & 0x80;
        let mut bit = 0;
        while bit < FRAGMENTS.len() {
            let [x, y, z] = FRAGMENTS[bit];
            cues |= mask(a == x) & mask(b == y) & mask(c == z) & 1 << bit;
            bit += 1;
        }
        found[lane] |= cues;
    }
}

#[cfg(test)]
mod tests {
    use super::scan;

    #[test]
    fn a_cue_is_found_wherever_it_stands() {
        for (cue, bit) in [("RRo", 1), (" | ", 0x40), ("o:3", 0x80)] {
            for (before, after) in (0..50).flat_map(|before| (0..50).map(move |n| (before, n))) {
                let text = "-".repeat(before) + cue + &"-".repeat(after);
                assert_eq!(scan(text.as_bytes()), bit, "{text}");
            }
        }
        assert_eq!(scan(b"12:30:01 Compiling a crate, with no cue"), 0);
    }
}
