//! Fits bytes that already hold escapes to what a destination gets.
//!
//! The decoder will not do here: it yields text, and so changes carriage returns, cursor moves and
//! bytes that are not UTF-8, all of which a [`Write`] must pass on.

use std::io::{Result, Write};
use std::vec::Vec;

use stylish_core::__private::Position;
use stylish_core::backend::send_all;
use stylish_core::detect::Escapes;
use stylish_style::sgr::{self, Param};

use crate::Style;
use crate::ansi::Escape;

const ESC: u8 = 0x1b;
const LINK: &[u8] = b"\x1b]8;";

/// The most of one sequence that is held back to be judged. A longer one is no style.
const MAX_HELD: usize = 256;

/// The most text that one `write` scans, so that short writes do not scan a long buffer each time.
const MAX_TEXT: usize = 16 << 10;

pub(super) struct Filter<W> {
    inner: W,
    /// `None` drops every sequence.
    escapes: Option<Escapes>,
    position: Position,
    /// The part of the current sequence that has not been passed on or dropped.
    held: Vec<u8>,
    /// Whether the current sequence passes, once that is known.
    passes: Option<bool>,
    /// The style that the sequences so far ask for.
    style: Style,
    /// What has been let through and not yet taken by `inner`.
    ready: Vec<u8>,
}

impl<W: Write> Filter<W> {
    pub(super) fn new(inner: W, escapes: Option<Escapes>) -> Self {
        let (held, ready) = (Vec::new(), Vec::new());
        Self {
            inner,
            escapes,
            position: Position::Text,
            held,
            passes: None,
            style: Style::new(),
            ready,
        }
    }

    fn feed(&mut self, byte: u8) {
        match self.position.after(byte) {
            Some(position) => {
                self.position = position;
                self.held.push(byte);
                if position == Position::Text {
                    self.end_sequence();
                } else if self.held.len() >= MAX_HELD && position != Position::StringEscape {
                    self.release();
                }
            }
            None if self.position == Position::Text => self.ready.push(byte),
            None => {
                // An ESC that does not close a string starts the next sequence.
                let escape = self.held.pop_if(|_| self.position == Position::StringEscape);
                self.end_sequence();
                escape.into_iter().chain([byte]).for_each(|byte| self.feed(byte));
            }
        }
    }

    fn end_sequence(&mut self) {
        if let (Some(Escapes { depth, .. }), None) = (self.escapes, self.passes)
            && let Some(params) = sgr_params(&self.held)
        {
            let before = self.style;
            sgr::apply(&mut self.style, &params);
            let reduced = [before, self.style].map(|style| depth.reduce(style));
            if reduced != [before, self.style] {
                self.held = Escape::between(reduced[0], reduced[1]).as_str().into();
            }
        }
        self.release();
        (self.position, self.passes) = (Position::Text, None);
    }

    fn release(&mut self) {
        let is_wanted = |escapes: Escapes| escapes.links || !self.held.starts_with(LINK);
        if *self.passes.get_or_insert(self.escapes.is_some_and(is_wanted)) {
            self.ready.extend(&self.held);
        }
        self.held.clear();
    }

    fn send(&mut self) -> Result<()> {
        let mut unsent = &self.ready[..];
        let result = send_all(&mut unsent, |rest| self.inner.write(rest));
        self.ready.drain(..self.ready.len() - unsent.len());
        result
    }
}

impl<W: Write> Write for Filter<W> {
    /// Takes a run of text or one sequence. Text goes straight to the sink, with its errors. If
    /// the sink fails on a sequence, the next call tries again and reports it.
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.send()?;
        if self.position == Position::Text && buf.first() != Some(&ESC) {
            let len = buf.iter().take(MAX_TEXT).take_while(|&&byte| byte != ESC).count();
            return self.inner.write(&buf[..len]);
        }
        let mut taken = 0;
        for &byte in buf {
            self.feed(byte);
            taken += 1;
            if self.position == Position::Text || self.ready.len() >= MAX_HELD {
                break;
            }
        }
        let _ = self.send();
        Ok(taken)
    }

    fn flush(&mut self) -> Result<()> {
        self.send()?;
        self.inner.flush()
    }
}

/// The numbers of `sequence`, if it is `ESC [ … m`.
fn sgr_params(sequence: &[u8]) -> Option<Vec<Param>> {
    Some(sgr::params(sequence.strip_prefix(b"\x1b[")?.strip_suffix(b"m")?)?.collect())
}
