//! The step between the text of a log and its lines.

use memchr::{memchr, memrchr};

use super::evidence;
use super::notation::{ANY, Notation};
use crate::lines::MAX_LINE;
use crate::syntax::controls::ESC;

/// Works on runs of whole lines, so that neither evidence nor a sequence is cut.
pub(crate) struct Unescape {
    state: State,
    /// A line that has not ended.
    held: Vec<u8>,
    decoded: Vec<u8>,
}

#[derive(Clone, Copy)]
enum State {
    /// Nothing has been read yet.
    Start,
    /// The log has had no real ESC, and no evidence.
    Watching,
    Reading(&'static Notation),
    Off,
}

impl Unescape {
    /// With no `choice`, the log decides.
    pub(crate) fn new(choice: Option<bool>) -> Self {
        let state = match choice {
            None => State::Start,
            Some(true) => State::Reading(&ANY),
            Some(false) => State::Off,
        };
        Self { state, held: Vec::new(), decoded: Vec::new() }
    }

    pub(crate) fn write(&mut self, mut text: &[u8], sink: &mut dyn FnMut(&[u8])) {
        while !text.is_empty() && !matches!(self.state, State::Off) {
            let within = &text[..text.len().min(MAX_LINE - self.held.len())];
            let end =
                if self.held.is_empty() { memrchr(b'\n', within) } else { memchr(b'\n', within) };
            let (lines, rest) = text.split_at(end.map_or(within.len(), |at| at + 1));
            text = rest;
            if end.is_some() && self.held.is_empty() {
                self.read(lines, sink);
                continue;
            }
            self.held.extend_from_slice(lines);
            if end.is_some() || self.held.len() == MAX_LINE {
                self.finish(sink);
            }
        }
        if !text.is_empty() {
            sink(text);
        }
    }

    /// Passes on an unfinished line of a live log, up to where it may spell a sequence.
    pub(crate) fn release(&mut self, sink: &mut dyn FnMut(&[u8])) {
        let notations = match &self.state {
            State::Start | State::Watching if memchr(ESC, &self.held).is_none() => {
                &evidence::DETECTED[..]
            }
            State::Reading(notation) => std::slice::from_ref(notation),
            State::Start | State::Watching | State::Off => &[],
        };
        let places = notations.iter().filter_map(|it| it.first_possible_control(&self.held));
        self.read_held(places.min().unwrap_or(self.held.len()), sink);
    }

    pub(crate) fn finish(&mut self, sink: &mut dyn FnMut(&[u8])) {
        self.read_held(self.held.len(), sink);
    }

    fn read_held(&mut self, len: usize, sink: &mut dyn FnMut(&[u8])) {
        let mut held = std::mem::take(&mut self.held);
        self.read(&held[..len], sink);
        held.drain(..len);
        self.held = held;
    }

    fn read(&mut self, lines: &[u8], sink: &mut dyn FnMut(&[u8])) {
        let mut start = 0;
        if matches!(self.state, State::Start) && !lines.is_empty() {
            // A script may hold any sequence. CircleCI starts a log with the options of its shell.
            let first_line = &lines[..memchr(b'\n', lines).unwrap_or(lines.len())];
            let is_script = first_line.starts_with(b"#!/")
                && !first_line.trim_ascii_end().ends_with(b"pipefail");
            self.state = if is_script { State::Off } else { State::Watching };
        }
        if let State::Watching = self.state {
            let real = memchr(ESC, lines);
            let end = real.map_or(lines.len(), |at| memrchr(b'\n', &lines[..at]).unwrap_or(0));
            match evidence::find(&lines[..end]) {
                Some((line, notation)) => (start, self.state) = (line, State::Reading(notation)),
                None if real.is_some() => self.state = State::Off,
                None => {}
            }
        }
        let State::Reading(notation) = self.state else { return sink(lines) };
        self.decoded.clear();
        self.decoded.extend_from_slice(&lines[..start]);
        notation.decode(&lines[start..], &mut self.decoded);
        sink(&self.decoded);
    }
}
