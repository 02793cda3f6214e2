//! Gathers the pieces of one `write!`, so that an unbuffered stream makes one system call for it.

use std::io::{Result, Write};

use super::Auto;
use crate::Arguments;
use crate::ansi::Depth;

/// Hands `deliver` the output of `args` in few pieces, each of them whole characters.
#[inline]
pub(super) fn write_staged(
    args: Arguments<'_>,
    depth: Option<Depth>,
    deliver: &mut dyn FnMut(&[u8]) -> Result<()>,
) -> Result<()> {
    let mut stage = Stage { bytes: [0; 1024], len: 0, deliver };
    let written = Auto::with_depth(&mut stage, depth).write_fmt(args);
    written.and(stage.flush())
}

/// Unlike a `BufWriter`, this needs no allocation.
struct Stage<'a> {
    bytes: [u8; 1024],
    len: usize,
    deliver: &'a mut dyn FnMut(&[u8]) -> Result<()>,
}

impl Write for Stage<'_> {
    #[inline]
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        if buf.len() > self.bytes.len() - self.len {
            self.flush()?;
        }
        match self.bytes[self.len..].get_mut(..buf.len()) {
            Some(free) => {
                free.copy_from_slice(buf);
                self.len += buf.len();
            }
            None => (self.deliver)(buf)?,
        }
        Ok(buf.len())
    }

    #[inline]
    fn flush(&mut self) -> Result<()> {
        (self.deliver)(&self.bytes[..core::mem::take(&mut self.len)])
    }
}
