//! Bytes that are gathered from many short pieces.

use core::fmt::{Result, Write};
use std::vec::Vec;

/// Most runs of text, and most tags, are no longer than this.
pub(super) const SHORT: usize = 32;

#[derive(Debug, Default)]
pub(super) struct Buffer(pub(super) Vec<u8>);

impl Buffer {
    /// Adds the first `len` of `bytes`. For a short piece it is quicker to copy a fixed number,
    /// which takes no call, and to drop the excess.
    #[inline]
    pub(super) fn push_start(&mut self, bytes: &[u8], len: usize) {
        let end = self.0.len() + len;
        match bytes.first_chunk::<SHORT>() {
            Some(start) if len <= SHORT => self.0.extend_from_slice(start),
            _ => self.0.extend_from_slice(&bytes[..len]),
        }
        self.0.truncate(end);
    }
}

impl Write for Buffer {
    #[inline]
    fn write_str(&mut self, text: &str) -> Result {
        self.0.extend_from_slice(text.as_bytes());
        Ok(())
    }
}
