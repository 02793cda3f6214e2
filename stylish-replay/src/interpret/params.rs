//! The numbers of a control sequence.

use stylish_style::sgr::Param;

/// Numbers past this many are ignored.
const MAX_PARAMS: usize = 64;

/// Room for the numbers of one sequence. The last entry collects all that are too many.
#[derive(Debug)]
pub(super) struct Params([Param; MAX_PARAMS + 1]);

impl Params {
    pub(super) fn new() -> Self {
        Self([Param::default(); MAX_PARAMS + 1])
    }

    /// Reads the `body` of a sequence as its variant and at least one number, unless it has another
    /// form. The variant is a private marker before the numbers, such as `?`, or an intermediate
    /// byte after them, such as `!`.
    #[inline]
    pub(super) fn read(&mut self, body: &[u8]) -> Option<(Option<u8>, &[Param])> {
        let (variant, numbers) = match body {
            [variant @ b'<'..=b'?', numbers @ ..] | [numbers @ .., variant @ b' '..=b'/'] => {
                (Some(*variant), numbers)
            }
            numbers => (None, numbers),
        };
        let (mut last, mut value) = (0, 0);
        for &byte in numbers {
            match byte {
                b'0'..=b'9' => value = (value * 10 + u32::from(byte - b'0')).min(u16::MAX.into()),
                b':' | b';' => {
                    self.0[last].value = std::mem::take(&mut value) as u16;
                    last = (last + 1).min(MAX_PARAMS);
                    self.0[last].is_sub = byte == b':';
                }
                _ => return None,
            }
        }
        self.0[last].value = value as u16;
        Some((variant, &self.0[..(last + 1).min(MAX_PARAMS)]))
    }

    /// One of the numbers that were read last.
    pub(super) fn value(&self, index: usize) -> u16 {
        self.0[index].value
    }
}
