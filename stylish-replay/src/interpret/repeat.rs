//! What `ESC [ n b` prints again.

use crate::cells::char_width;

/// Combining marks past this many bytes are not repeated.
const MAX_BYTES: usize = 32;

/// The character that was just printed, with its combining marks. Any other token forgets it.
#[derive(Debug, Default)]
pub(super) struct LastPrinted(String);

impl LastPrinted {
    pub(super) fn update(&mut self, printed: &str) {
        let start = printed.rfind(|character| char_width(character) > 0);
        if start.is_some() {
            self.0.clear();
        }
        for character in printed[start.unwrap_or(0)..].chars() {
            if self.0.len() < MAX_BYTES {
                self.0.push(character);
            }
        }
    }

    #[inline]
    pub(super) fn forget(&mut self) {
        self.0.clear();
    }

    pub(super) fn repeat(&self, count: usize) -> String {
        self.0.repeat(count)
    }
}
