//! Where a driver's output goes: a `fmt` sink, or an `io` sink that may fail halfway.

use core::fmt::{Result, Write};

use super::encoder::Output;

#[derive(Clone, Debug, Default)]
pub(super) struct FmtOutput<W>(pub(super) W);

impl<W: Write> Write for FmtOutput<W> {
    #[inline]
    fn write_str(&mut self, markup: &str) -> Result {
        self.0.write_str(markup)
    }
}

impl<W: Write> Output for FmtOutput<W> {
    #[inline]
    fn write_text(&mut self, text: &str) -> Result {
        // Many separators are one byte, which a `String` takes without a call to copy it.
        match *text.as_bytes() {
            [byte @ ..0x80] => self.0.write_char(byte.into()),
            _ => self.0.write_str(text),
        }
    }
}

#[cfg(feature = "std")]
pub(super) use io::IoOutput;

#[cfg(feature = "std")]
mod io {
    use core::fmt;
    use std::io::{Error, Result, Write};

    use crate::backlog::{Backlog, send_all};
    use crate::utf8::end_of_char;

    /// Writing markup never fails here: what the sink did not take waits in the backlog, with the
    /// sink's error.
    #[derive(Clone, Debug, Default)]
    pub(in crate::backend) struct IoOutput<W> {
        pub(in crate::backend) inner: W,
        pub(in crate::backend) backlog: Backlog,
    }

    impl<W: Write> IoOutput<W> {
        /// Sends what an earlier failure left over.
        #[inline]
        pub(in crate::backend) fn drain(&mut self) -> Result<()> {
            self.backlog.drain(|bytes| self.inner.write(bytes))
        }

        /// Sends `bytes` whole: if not now, then before anything else.
        #[inline]
        pub(in crate::backend) fn send(&mut self, bytes: &[u8]) {
            self.backlog.send(bytes, |bytes| self.inner.write(bytes));
        }

        /// Text is given up when the sink fails, but not half of a character.
        #[cold]
        fn give_up(&mut self, text: &str, unsent: usize, error: Error) -> fmt::Result {
            let sent = text.len() - unsent;
            self.backlog.hold(&text.as_bytes()[sent..end_of_char(text, sent)], Some(error));
            Err(fmt::Error)
        }
    }

    impl<W: Write> fmt::Write for IoOutput<W> {
        #[inline]
        fn write_str(&mut self, markup: &str) -> fmt::Result {
            self.send(markup.as_bytes());
            Ok(())
        }
    }

    impl<W: Write> crate::backend::encoder::Output for IoOutput<W> {
        #[inline]
        fn write_text(&mut self, text: &str) -> fmt::Result {
            if !self.backlog.is_empty() {
                return Err(fmt::Error);
            }
            let mut unsent = text.as_bytes();
            send_all(&mut unsent, |bytes| self.inner.write(bytes))
                .or_else(|error| self.give_up(text, unsent.len(), error))
        }
    }
}
