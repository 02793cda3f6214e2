//! Finished text on its way to the writer.
//!
//! Decoding only ever adds to the outbox, so it cannot fail halfway, and after an error of the
//! writer the next attempt resumes at the byte where this one stopped.

use std::collections::VecDeque;
use std::io::{ErrorKind, Result};

use stylish_core::io::{Annotation, RunBuffer, StyleChange, Write};

use super::links::{LinkId, Links};
use super::runs::{Pen, Runs};
use crate::warning::Warnings;

/// Enough for writes to be few, and little enough to stay in the processor's cache.
const FULL_BYTES: usize = 32 << 10;
const FULL_EVENTS: usize = 1 << 10;

#[derive(Debug, Default)]
pub(crate) struct Outbox {
    text: RunBuffer,
    /// Each with the byte of `text` that it comes before.
    events: VecDeque<(usize, Event)>,
    /// How many bytes of `text` the writer has taken.
    sent: usize,
    links: Links,
    stretch: Stretch,
    /// The link that the writer has once it has taken all events.
    link: Option<LinkId>,
    pub(crate) warnings: Warnings,
}

/// What the writer is told between two pieces of text.
#[derive(Clone, Copy, Debug)]
enum Event {
    Link(Option<LinkId>),
    Annotation(Annotation),
}

/// The latest text with one link on one line, for which a writer writes the URL once.
#[derive(Debug, Default)]
struct Stretch {
    wanted: Option<LinkId>,
    given: Option<LinkId>,
}

impl Outbox {
    /// Adds `text`, which must not be empty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn push(&mut self, text: &str, pen: &Pen) {
        self.set_pen(self.text.len(), pen);
        self.text.bytes.extend_from_slice(text.as_bytes());
    }

    #[inline(always)]
    pub(crate) fn push_line_feed(&mut self, pen: &Pen) {
        self.push("\n", pen);
        self.stretch = Stretch::default();
    }

    pub(crate) fn append(&mut self, runs: &Runs) {
        if runs.text().is_empty() {
            return;
        }
        let (start, changes) = (self.text.len(), runs.changes());
        if changes.clone().next().is_none_or(|(at, _)| at > 0) {
            self.set_pen(start, &Pen::PLAIN);
        }
        if self.is_in_link() || changes.clone().any(|(_, pen)| pen.link.is_some()) {
            changes.clone().for_each(|(at, pen)| self.ask_for_link(start + at, pen.link));
        }
        let moved = |(at, pen): (_, &Pen)| StyleChange { at: start + at, style: pen.style };
        self.text.changes.extend(changes.map(moved));
        self.text.bytes.extend_from_slice(runs.text().as_bytes());
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn set_pen(&mut self, at: usize, pen: &Pen) {
        if pen.link.is_some() | self.is_in_link() {
            self.ask_for_link(at, pen.link);
        }
        self.text.set_style(at, pen.style);
    }

    /// Whether text with no link has one to end.
    #[inline(always)]
    fn is_in_link(&self) -> bool {
        self.link.is_some() | self.stretch.wanted.is_some()
    }

    #[inline(never)]
    fn ask_for_link(&mut self, at: usize, wanted: Option<LinkId>) {
        if wanted != self.stretch.wanted {
            let given = wanted.filter(|&link| self.links.use_again(link, &mut self.warnings));
            self.stretch = Stretch { wanted, given };
        }
        self.set_link(at, self.stretch.given);
    }

    fn set_link(&mut self, at: usize, link: Option<LinkId>) {
        if std::mem::replace(&mut self.link, link) != link {
            self.events.push_back((at, Event::Link(link)));
        }
    }

    pub(crate) fn annotate(&mut self, annotation: Annotation) {
        self.events.push_back((self.text.len(), Event::Annotation(annotation)));
    }

    /// A link to `url`, which stands on `line` of the input.
    pub(crate) fn open_link(&mut self, url: &str, line: u64) -> Option<LinkId> {
        self.links.open(url, line)
    }

    #[inline]
    pub(crate) fn is_full(&self) -> bool {
        self.text.len() >= FULL_BYTES || self.events.len() >= FULL_EVENTS
    }

    /// Writes everything to `writer`.
    #[inline]
    pub(crate) fn drain(&mut self, writer: &mut impl Write) -> Result<()> {
        if !self.text.is_empty() || !self.events.is_empty() {
            self.send(writer)?;
        }
        self.links.remove_expired();
        Ok(())
    }

    #[inline(never)] // Keeps `drain` small, which as often as not finds nothing to send.
    fn send(&mut self, writer: &mut impl Write) -> Result<()> {
        let mut runs = self.text.runs_from(self.sent);
        loop {
            let next = self.events.front().copied();
            let end = next.map_or(self.text.len(), |(at, _)| at);
            let result = runs.write_start(end - self.sent, writer);
            self.sent = self.text.len() - runs.text().len();
            result?;
            let Some((_, event)) = next else { break };
            retry(|| match event {
                Event::Link(link) => writer.set_link(link.and_then(|link| self.links.url(link))),
                Event::Annotation(annotation) => writer.annotate(annotation),
            })?;
            self.events.pop_front();
        }
        self.text.clear();
        self.sent = 0;
        Ok(())
    }

    /// Writes everything and ends the link, and then lets `close` end the writer's style.
    pub(crate) fn drain_and<W: Write>(
        &mut self,
        writer: &mut W,
        close: fn(&mut W) -> Result<()>,
    ) -> Result<()> {
        self.set_link(self.text.len(), None);
        self.drain(writer)?;
        retry(|| close(writer))
    }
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
