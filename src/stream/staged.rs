//! Gathers the pieces of one `write!`, so that an unbuffered stream makes one system call for it.

use std::io::{Result, Write};

use stylish_core::detect::Escapes;

use super::auto::Auto;
use crate::Arguments;

const CAPACITY: usize = 1024;

/// Hands `sink` the output of `args` in few pieces, each of them whole characters.
pub(super) fn write_staged(
    args: Arguments<'_>,
    escapes: Option<Escapes>,
    sink: &mut dyn Write,
) -> Result<()> {
    let mut stage = Stage { bytes: [0; CAPACITY], len: 0, sink };
    let written = Auto::with_escapes(&mut stage, escapes).write_fmt(args);
    written.and(stage.deliver())
}

/// Unlike a `BufWriter`, this needs no allocation.
struct Stage<'a> {
    bytes: [u8; CAPACITY],
    len: usize,
    sink: &'a mut dyn Write,
}

impl Stage<'_> {
    fn deliver(&mut self) -> Result<()> {
        self.sink.write_all(&self.bytes[..core::mem::take(&mut self.len)])
    }
}

impl Write for Stage<'_> {
    #[inline]
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        if buf.len() > CAPACITY - self.len {
            self.deliver()?;
        }
        match self.bytes[self.len..].get_mut(..buf.len()) {
            Some(free) => {
                free.copy_from_slice(buf);
                self.len += buf.len();
            }
            None => self.sink.write_all(buf)?,
        }
        Ok(buf.len())
    }

    fn flush(&mut self) -> Result<()> {
        self.deliver()?;
        self.sink.flush()
    }
}

/// Something is left only if a value panicked. It ends with what closes the style and the link,
/// which must reach the terminal now.
impl Drop for Stage<'_> {
    fn drop(&mut self) {
        if self.len > 0 {
            let _ = self.flush();
        }
    }
}
