//! Joins the parts into which a container's runtime splits long lines.
//!
//! A record of standard error may come between two parts of a line of standard output.

use std::time::SystemTime;

use serde::Deserialize;

use crate::lines::MAX_LINE;
use crate::output::Out;

#[derive(Clone, Copy, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub(super) enum Stream {
    #[default]
    Stdout,
    Stderr,
}

/// Where a part came from.
#[derive(Clone, Copy, Default)]
pub(super) struct Origin<'a> {
    pub(super) stream: Stream,
    /// What the log shows before the text.
    pub(super) stamp: &'a [u8],
    pub(super) time: Option<SystemTime>,
}

#[derive(Default)]
pub(super) struct Streams {
    /// Lines that have not ended, at most one for each stream, the older first.
    unfinished: Vec<Unfinished>,
    /// The stream of a line that was too long to hold, and is partly written.
    writing: Option<Stream>,
}

struct Unfinished {
    stream: Stream,
    stamp: Vec<u8>,
    time: Option<SystemTime>,
    text: Vec<u8>,
}

impl Streams {
    pub(super) fn write(&mut self, origin: Origin<'_>, text: &[u8], out: &mut Out<'_>) {
        for part in text.split_inclusive(|&byte| byte == b'\n') {
            let held = self.unfinished.iter().position(|line| line.stream == origin.stream);
            if held.is_none() && part.ends_with(b"\n") {
                self.emit(origin, part, out);
                continue;
            }
            let at = held.unwrap_or_else(|| {
                let Origin { stream, stamp, time } = origin;
                self.unfinished.push(Unfinished {
                    stream,
                    stamp: stamp.to_vec(),
                    time,
                    text: Vec::new(),
                });
                self.unfinished.len() - 1
            });
            self.unfinished[at].text.extend_from_slice(part);
            if part.ends_with(b"\n") || self.unfinished[at].text.len() >= MAX_LINE {
                self.release(at, out);
            }
        }
    }

    /// Writes a line that is no record, on a line of its own.
    pub(super) fn write_stray(&mut self, line: &[u8], out: &mut Out<'_>) {
        self.finish(out);
        self.writing = None;
        out.break_line();
        out.text(line);
    }

    pub(super) fn finish(&mut self, out: &mut Out<'_>) {
        while !self.unfinished.is_empty() {
            self.release(0, out);
        }
    }

    fn release(&mut self, at: usize, out: &mut Out<'_>) {
        let Unfinished { stream, stamp, time, text } = self.unfinished.remove(at);
        self.emit(Origin { stream, stamp: &stamp, time }, &text, out);
    }

    fn emit(&mut self, origin: Origin<'_>, text: &[u8], out: &mut Out<'_>) {
        if self.writing != Some(origin.stream) {
            out.break_line();
            out.stamp(origin.stamp, origin.time);
        }
        out.text(text);
        self.writing = (!text.ends_with(b"\n")).then_some(origin.stream);
    }
}
