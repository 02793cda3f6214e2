//! std's handles for the standard streams.

use std::io::{Result, Write, stderr, stdout};

use crate::Stream;

/// The lock is reentrant, so `work` may also write to the stream in other ways.
#[inline]
pub(super) fn with_lock<T>(stream: Stream, work: impl FnOnce(&mut dyn Write) -> T) -> T {
    let lock: &mut dyn Write = match stream {
        Stream::Stdout => &mut stdout().lock(),
        Stream::Stderr => &mut stderr().lock(),
    };
    work(lock)
}

/// A standard stream that is locked anew for each call.
#[derive(Debug)]
pub(super) struct Unlocked(pub(super) Stream);

impl Write for Unlocked {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        with_lock(self.0, |lock| lock.write(buf))
    }

    fn flush(&mut self) -> Result<()> {
        with_lock(self.0, |lock| lock.flush())
    }
}

/// Keeps other threads out of the calls that a writer makes to a stream for one call of its own.
pub(super) struct Locking<W>(pub(super) Stream, pub(super) W);

impl<W: Write> Write for Locking<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        with_lock(self.0, |_| self.1.write(buf))
    }

    fn write_all(&mut self, buf: &[u8]) -> Result<()> {
        with_lock(self.0, |_| self.1.write_all(buf))
    }

    fn write_fmt(&mut self, args: core::fmt::Arguments<'_>) -> Result<()> {
        with_lock(self.0, |_| self.1.write_fmt(args))
    }

    fn flush(&mut self) -> Result<()> {
        self.1.flush()
    }
}
