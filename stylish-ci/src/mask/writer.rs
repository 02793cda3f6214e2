//! A writer that puts stars in place of secrets.

use std::collections::VecDeque;
use std::io;
use std::ops::Range;

use stylish_core::Style;
use stylish_core::io::{Annotation, RunSlice, Write};

use super::secrets::{STARS, Secrets};
use crate::syntax::percent;

/// Holds text back only while it may be the start of a secret, so never past a line feed.
pub(crate) struct Masked<W> {
    pub(crate) writer: W,
    pub(crate) secrets: Secrets,
    text: Vec<u8>,
    /// Each with the byte of `text` that it comes before.
    changes: VecDeque<(usize, Change)>,
    style: Style,
    /// Where in `text` the latest stars end. A secret that touches them gets no stars of its own.
    stars_end: Option<usize>,
    /// An error may leave the held text half written, so every later call repeats it.
    error: Option<(io::ErrorKind, String)>,
}

enum Change {
    Style(Style),
    Link(Option<String>),
}

impl<W: Write> Masked<W> {
    pub(crate) fn new(writer: W) -> Self {
        let (secrets, text, changes, style, stars_end, error) = Default::default();
        Self { writer, secrets, text, changes, style, stars_end, error }
    }

    fn hold(&mut self, text: &[u8], style: Style) -> io::Result<()> {
        if self.error.is_none() {
            self.changes.push_back((self.text.len(), Change::Style(style)));
            self.text.extend_from_slice(text);
        }
        self.release(false)
    }

    /// Writes the held text as far as it is certain, which is all of it if `is_last`.
    fn release(&mut self, is_last: bool) -> io::Result<()> {
        if let Some((kind, message)) = &self.error {
            return Err(io::Error::new(*kind, message.as_str()));
        }
        self.scan(is_last).inspect_err(|error| self.error = Some((error.kind(), error.to_string())))
    }

    fn scan(&mut self, is_last: bool) -> io::Result<()> {
        let mut certain = self.text.len();
        for at in 0..self.text.len() {
            let found = self.secrets.at_start(&self.text[at..]);
            if found.may_grow && !is_last {
                certain = at;
                break;
            }
            if let Some(len) = found.len {
                self.hide(at..at + len)?;
            }
        }
        self.show_before(certain)?;
        self.text.drain(..certain);
        self.changes.iter_mut().for_each(|(at, _)| *at -= certain);
        self.stars_end = self.stars_end.and_then(|end| end.checked_sub(certain));
        Ok(())
    }

    fn hide(&mut self, secret: Range<usize>) -> io::Result<()> {
        if self.stars_end.is_none_or(|end| end < secret.start) {
            self.show_before(secret.start)?;
            self.writer.write_all(STARS.as_bytes(), self.style)?;
        }
        self.stars_end = self.stars_end.max(Some(secret.end));
        Ok(())
    }

    /// Writes the text from the latest stars to `end`, and makes the changes up to there.
    fn show_before(&mut self, end: usize) -> io::Result<()> {
        let mut start = self.stars_end.unwrap_or(0);
        loop {
            let next = self.changes.front().map(|(at, _)| *at).filter(|&at| at <= end);
            let stop = next.unwrap_or(end);
            if start < stop {
                self.writer.write_all(&self.text[start..stop], self.style)?;
                start = stop;
            }
            match next.and_then(|_| self.changes.pop_front()) {
                Some((_, Change::Style(style))) => self.style = style,
                Some((_, Change::Link(url))) => self.writer.set_link(url.as_deref())?,
                None => return Ok(()),
            }
        }
    }
}

impl<W: Write> Write for Masked<W> {
    fn write(&mut self, buf: &[u8], style: Style) -> io::Result<usize> {
        if self.secrets.is_empty() {
            return self.writer.write(buf, style);
        }
        self.hold(buf, style).map(|()| buf.len())
    }

    fn write_runs(&mut self, runs: &mut RunSlice<'_>) -> io::Result<()> {
        if self.secrets.is_empty() { self.writer.write_runs(runs) } else { runs.write_each(self) }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }

    /// A link whose URL holds a secret is left out, since it would lead nowhere with stars in it.
    fn set_link(&mut self, url: Option<&str>) -> io::Result<()> {
        if self.secrets.is_empty() {
            return self.writer.set_link(url);
        }
        let is_safe = |url: &&str| {
            !self.secrets.are_in(url.as_bytes()) && !self.secrets.are_in(&percent::decode_url(url))
        };
        let link = Change::Link(url.filter(is_safe).map(str::to_owned));
        self.changes.push_back((self.text.len(), link));
        self.release(false)
    }

    /// The replay calls this once, at the end.
    fn close_style(&mut self) -> io::Result<()> {
        self.release(true)?;
        self.writer.close_style()
    }

    fn annotate(&mut self, annotation: Annotation) -> io::Result<()> {
        self.writer.annotate(annotation)
    }

    fn ignores_style(&self) -> bool {
        self.writer.ignores_style()
    }
}
