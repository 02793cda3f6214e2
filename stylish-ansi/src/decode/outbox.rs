//! Finished text on its way to the writer.
//!
//! Decoding only ever adds to the outbox, so it cannot fail halfway, and after an error of the
//! writer the next attempt resumes at the byte where this one stopped.

use std::io::{ErrorKind, Result};

use stylish_core::Style;
use stylish_core::io::Write;

use super::links::{LinkId, Links};
use super::runs::{Pen, Runs};
use super::utf8::floor_boundary;

/// Enough for writes to be few, and little enough to stay in the processor's cache.
const FULL_BYTES: usize = 32 << 10;

#[derive(Debug, Default)]
pub(crate) struct Outbox {
    runs: Runs,
    /// How many bytes of `runs` the writer has taken.
    sent: usize,
    links: Links,
    /// The link that the writer was last told about.
    open_link: Option<LinkId>,
}

impl Outbox {
    #[inline(always)]
    pub(crate) fn push(&mut self, text: &str, pen: &Pen) {
        self.runs.push(text, pen);
    }

    #[inline]
    pub(crate) fn push_newline(&mut self) {
        self.runs.push_newline();
    }

    #[inline]
    pub(crate) fn append(&mut self, runs: &Runs) {
        self.runs.append(runs, |link| self.links.is_current(link));
    }

    #[inline]
    pub(super) fn open_link(&mut self, command: &str) -> Option<LinkId> {
        self.links.open(command)
    }

    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.runs.text().len() >= FULL_BYTES
    }

    /// Writes everything to `writer`.
    pub(super) fn drain(&mut self, writer: &mut impl Write) -> Result<()> {
        let text = self.runs.text().as_bytes();
        if writer.ignores_style() {
            send(writer, text, &mut self.sent, &Style::new())?;
        } else {
            for (run, pen) in self.runs.starting_at(self.sent) {
                if pen.link != self.open_link {
                    let url = pen.link.and_then(|link| self.links.url(link));
                    retry(|| writer.set_link(url))?;
                    self.open_link = pen.link;
                }
                send(writer, &text[..run.end], &mut self.sent, &pen.style)?;
            }
        }
        self.runs.clear();
        self.sent = 0;
        self.links.remove_expired();
        Ok(())
    }

    /// Writes everything and then plain `text`, which is copied only if the writer fails.
    pub(super) fn pass(&mut self, text: &str, writer: &mut impl Write) -> Result<()> {
        let mut sent = 0;
        let passed = self
            .drain_and(writer, |_| Ok(()))
            .and_then(|()| send(writer, text.as_bytes(), &mut sent, &Style::new()));
        if sent < text.len() {
            // The writer may have stopped in mid-character.
            let start = floor_boundary(text, sent);
            self.runs.push(&text[start..], &Pen::PLAIN);
            self.sent += sent - start;
        }
        passed
    }

    /// Writes everything, and then lets `close` end the writer's style and link.
    pub(super) fn drain_and<W: Write>(
        &mut self,
        writer: &mut W,
        close: fn(&mut W) -> Result<()>,
    ) -> Result<()> {
        self.drain(writer)?;
        if self.open_link.is_some() {
            retry(|| writer.set_link(None))?;
            self.open_link = None;
        }
        retry(|| close(writer))
    }
}

/// Writes `text[*sent..]`. Unlike `write_all`, this tells how far it got before an error.
#[inline(always)]
fn send(writer: &mut impl Write, text: &[u8], sent: &mut usize, style: &Style) -> Result<()> {
    let mut rest = &text[*sent..];
    while !rest.is_empty() {
        match writer.write(rest, *style) {
            Ok(taken) if taken >= rest.len() => break,
            Ok(0) => return Err(ErrorKind::WriteZero.into()),
            Ok(taken) => (rest, *sent) = (&rest[taken..], *sent + taken),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    *sent = text.len();
    Ok(())
}

#[inline]
fn retry<T>(mut attempt: impl FnMut() -> Result<T>) -> Result<T> {
    loop {
        match attempt() {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}
