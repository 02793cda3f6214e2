//! Gathers the pieces of one `write!`, so that an unbuffered stream makes one system call for it.

use core::fmt;
use std::io::{Error, Result, Write};

use stylish_ansi::Ansi;
use stylish_core::detect::Escapes;
use stylish_plain::Plain;

use super::adapt::{self, Adapted};
use crate::{Arguments, Stream};

const CAPACITY: usize = 1024;

/// Hands `sink`, which leads to `stream`, the output of `args` in few pieces, each of them whole characters.
pub(super) fn write_staged(
    args: Arguments<'_>,
    stream: Stream,
    escapes: Option<Escapes>,
    sink: &mut dyn Write,
) -> Result<()> {
    let sink = if adapt::is_on() { &mut Adapted { sink, stream, escapes } } else { sink };
    let mut stage = Stage { bytes: [0; CAPACITY], len: 0, sink, error: None };
    let formatted = match escapes {
        Some(to) => Ansi::new(&mut stage).depth(to.depth).links(to.links).write_fmt(args),
        None => Plain::new(&mut stage).write_fmt(args),
    };
    let delivered = stage.deliver();
    stage.error.take().map_or(delivered, Err)?;
    formatted.map_err(|_| Error::other("a formatting trait implementation returned an error"))
}

/// Unlike a `BufWriter`, this needs no allocation.
struct Stage<'a> {
    bytes: [u8; CAPACITY],
    len: usize,
    sink: &'a mut dyn Write,
    /// The sink's first error, which `fmt::Error` cannot carry.
    error: Option<Error>,
}

impl Stage<'_> {
    fn deliver(&mut self) -> Result<()> {
        self.sink.write_all(&self.bytes[..core::mem::take(&mut self.len)])
    }

    #[cold]
    fn overflow(&mut self, text: &str) -> fmt::Result {
        let sent = self.deliver().and_then(|()| match text.len() {
            len @ ..=CAPACITY => {
                self.bytes[..len].copy_from_slice(text.as_bytes());
                self.len = len;
                Ok(())
            }
            _ => self.sink.write_all(text.as_bytes()),
        });
        sent.map_err(|error| {
            self.error.get_or_insert(error);
            fmt::Error
        })
    }
}

impl fmt::Write for Stage<'_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let Some(free) = self.bytes.get_mut(self.len..self.len + text.len()) else {
            return self.overflow(text);
        };
        free.copy_from_slice(text.as_bytes());
        self.len += text.len();
        Ok(())
    }
}

/// Something is left only if a value panicked. It ends with what closes the style and the link,
/// which must reach the terminal now.
impl Drop for Stage<'_> {
    fn drop(&mut self) {
        if self.len > 0 {
            let _ = self.deliver().and_then(|()| self.sink.flush());
        }
    }
}
