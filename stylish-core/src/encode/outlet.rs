//! Runs an encoder over an `io` sink, keeping the contract of [`crate::io::Write`].

use core::fmt;
use std::io::{Result, Write};

use super::{Backlog, Encoded, Encoder, Output, end_of_char, send_all};
use crate::fmt::Arguments;

/// The [`Output`] over an `io` sink.
#[derive(Clone, Debug, Default)]
pub struct Outlet<W> {
    /// The sink.
    pub inner: W,
    backlog: Backlog,
}

impl<W> Outlet<W> {
    /// Wraps `inner`.
    #[inline]
    pub const fn new(inner: W) -> Self {
        Self { inner, backlog: Backlog::new() }
    }
}

impl<W: Write> Outlet<W> {
    /// Sends what an earlier failure left over. Every call on a back end starts with this.
    #[inline(always)]
    pub fn drain(&mut self) -> Result<()> {
        self.backlog.drain(|bytes| self.inner.write(bytes))
    }

    /// Reports a failure of the sink during [`markup`](Output::markup), before any data is taken.
    #[inline]
    pub fn check(&mut self) -> Result<()> {
        self.backlog.check()
    }

    /// Leaves a failure during markup to the next call, because this one has taken data.
    #[inline]
    pub fn postpone(&mut self) {
        self.backlog.postpone();
    }

    /// Text is given up when the sink fails, but not half of a character.
    #[cold]
    fn give_up(&mut self, text: &str, unsent: usize, error: std::io::Error) -> fmt::Result {
        let sent = text.len() - unsent;
        self.backlog.hold(&text.as_bytes()[sent..end_of_char(text, sent)], Some(error));
        Err(fmt::Error)
    }
}

impl<W: Write> Output for Outlet<W> {
    #[inline(always)]
    fn text(&mut self, text: &str) -> fmt::Result {
        if !self.backlog.is_empty() {
            return Err(fmt::Error);
        }
        let mut unsent = text.as_bytes();
        send_all(&mut unsent, |bytes| self.inner.write(bytes))
            .or_else(|error| self.give_up(text, unsent.len(), error))
    }

    #[inline(always)]
    fn markup(&mut self, markup: &str) -> fmt::Result {
        self.ascii_markup(markup.as_bytes())
    }

    #[inline(always)]
    fn ascii_markup(&mut self, markup: &[u8]) -> fmt::Result {
        self.backlog.send(markup, |bytes| self.inner.write(bytes));
        Ok(())
    }
}

impl<E: Encoder, W: Write> Encoded<E, Outlet<W>> {
    /// [`crate::io::Write::write_fmt`].
    #[inline]
    pub fn io_write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        self.output.drain()?;
        let formatted = self.write_fmt(args);
        self.output.check()?;
        formatted.map_err(|_| crate::io::format_error())
    }

    /// [`crate::io::Write::set_link`].
    pub fn io_set_link(&mut self, url: Option<&str>) -> Result<()> {
        self.output.drain()?;
        // Reporting a failure now would have the caller set the link a second time.
        let encoded = self.set_link(url);
        self.output.postpone();
        encoded.map_err(|_| crate::io::format_error())
    }

    /// [`crate::io::Write::close_style`].
    #[inline]
    pub fn io_close(&mut self) -> Result<()> {
        self.output.drain()?;
        let encoded = self.close();
        self.output.check()?;
        encoded.map_err(|_| crate::io::format_error())
    }
}
