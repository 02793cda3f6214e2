//! Many runs of styled text in one call, which is how a decoded log reaches a writer.

use std::io::Result;

use crate::encode::{Marks, send_all};
use crate::style::Packed;

/// Text in one style, from the end of the run before.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    /// Where it ends in the text of its batch.
    pub end: usize,
    /// Its style.
    pub style: Packed,
}

/// Text with no control characters but tabs and line feeds, and the runs that it is made of.
#[derive(Debug)]
pub struct Batch<'a> {
    /// All of the text.
    pub text: &'a str,
    /// None is empty, and the last ends with the text.
    pub runs: &'a [Run],
    /// How many bytes the writer has taken. After an error it may be in mid-character.
    pub taken: usize,
}

impl Batch<'_> {
    /// The most text that there may be.
    pub const MAX_BYTES: usize = Marks::STRETCH;
    /// The most runs that there may be, which bounds the markup that a writer makes of them.
    pub const MAX_RUNS: usize = 512;

    /// Hands what is left of each run to `write`, which may take less or be interrupted.
    #[inline(always)]
    pub fn write_each(
        &mut self,
        mut write: impl FnMut(&[u8], Packed) -> Result<usize>,
    ) -> Result<()> {
        for run in self.runs {
            let mut unsent = self.text.as_bytes().get(self.taken..run.end).unwrap_or_default();
            send_all(&mut unsent, |rest| write(rest, run.style))
                .inspect_err(|_| self.taken = run.end - unsent.len())?;
            self.taken = self.taken.max(run.end);
        }
        Ok(())
    }
}
