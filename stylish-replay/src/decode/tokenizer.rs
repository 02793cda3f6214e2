//! Splits text into printable runs, controls and escape sequences, by the syntax of ECMA-48.
//!
//! A line feed abandons any sequence, where a terminal would carry on with it. Logs get cut and
//! interleaved, and one broken sequence must not swallow the lines after it.

use alloc::string::String;

use stylish_core::__private::Marks;
use stylish_core::Color;

use super::common_sgr::{long_sgr, short_sgr};
use super::scan;
use super::utf8::floor_boundary;
use crate::read_sgr::{Param, Params};

/// Numbers past this many in one control sequence are ignored.
const MAX_PARAMS: usize = 64;
/// An operating system command longer than this is skipped without being read.
const MAX_OSC_BYTES: usize = 8 << 10;
/// A control string still open after this many bytes is abandoned, and the rest is text.
const MAX_STRING_BYTES: usize = 4 << 20;

const BEL: char = '\x07';
const CAN: char = '\x18';
const SUB: char = '\x1a';
const ESC: char = '\x1b';

/// Receives tokens.
pub(super) trait Handler {
    /// Printable characters and tabs.
    fn text(&mut self, text: &str);
    /// LF or CR LF.
    fn line_feed(&mut self);
    /// Any other C0 control.
    fn control(&mut self, control: u8);
    /// `ESC`, an optional intermediate byte, and `action`.
    fn escape(&mut self, intermediate: Option<u8>, action: u8);
    /// `ESC [`, an optional private marker such as `?`, numbers, and `action`.
    fn csi(&mut self, marker: Option<u8>, params: Params<'_>, action: u8);
    /// `ESC [`, numbers, and `m`.
    fn sgr(&mut self, params: Params<'_>);
    /// `ESC [`, one number below 100, and `m`.
    fn sgr_code(&mut self, code: u8);
    /// `ESC [ 38 ;`, a colour, and `m`.
    fn sgr_foreground(&mut self, color: Color);
    /// `ESC [ K`, which GCC and grep send after every change of style.
    fn erase_rest_of_line(&mut self);
    /// What stood between `ESC ]` and its terminator; only the start of it unless `complete`.
    fn osc(&mut self, content: &str, complete: bool);
    /// Whether the calls for SGR sequences may be left out.
    fn ignores_style(&self) -> bool;
    /// Whether the handler must be emptied before it takes more.
    fn is_full(&self) -> bool;
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum State {
    Ground,
    /// After a CR, which may be half of CR LF.
    Return,
    Escape(Option<u8>),
    /// After U+009D, which opens a command if a number follows.
    AfterC1Osc,
    CsiEntry,
    Csi(Option<u8>),
    /// In a control sequence that is malformed or has intermediate bytes; none of those matter.
    CsiIgnored,
    String(StringKind),
    /// After an `ESC` in a string, which may be half of its terminator.
    StringEscape(StringKind),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum StringKind {
    Osc,
    Other,
}

#[derive(Debug)]
pub(super) struct Tokenizer {
    state: State,
    controls: Marks,
    /// The last entry collects all the numbers that are too many.
    params: [Param; MAX_PARAMS + 1],
    last_param: usize,
    osc: String,
    string_len: usize,
}

impl Tokenizer {
    #[inline]
    pub(super) fn new() -> Self {
        Self {
            state: State::Ground,
            controls: Marks::none(),
            params: [Param::default(); MAX_PARAMS + 1],
            last_param: 0,
            osc: String::new(),
            string_len: 0,
        }
    }

    /// Whether the input so far ends between tokens.
    #[inline]
    pub(super) fn is_idle(&self) -> bool {
        self.state == State::Ground
    }

    /// Reads the start of `input`, at least one character, and returns how much that was. It stops
    /// early when `handler` is full.
    pub(super) fn feed(&mut self, input: &str, handler: &mut impl Handler) -> usize {
        let input = &input[..floor_boundary(input, Marks::STRETCH)];
        self.controls.mark(input, scan::is_control);
        let mut at = 0;
        while at < input.len() && (at == 0 || !handler.is_full()) {
            at = match self.state {
                State::Ground => self.ground(input, at, handler),
                State::String(kind) => self.string(kind, input, at, handler),
                _ => self.step_at(input, at, handler),
            };
        }
        at
    }

    /// Ends the input.
    pub(super) fn finish(&mut self, handler: &mut impl Handler) {
        if core::mem::replace(&mut self.state, State::Ground) == State::Return {
            handler.control(b'\r');
        }
    }

    /// Reads text, line ends and whole control sequences, which is nearly all of a log, without
    /// going through the states.
    #[inline]
    fn ground(&mut self, input: &str, mut at: usize, handler: &mut impl Handler) -> usize {
        let bytes = input.as_bytes();
        loop {
            if bytes.get(at) != Some(&0x1b) {
                let end = self.controls.next(at);
                if end > at {
                    handler.text(&input[at..end]);
                }
                at = end;
            }
            if let Some(len) = bytes[at..].first_chunk().and_then(|start| short_sgr(start, handler))
            {
                at += len;
                continue;
            }
            match bytes[at..] {
                [0x1b, b'[', b'K', ..] => {
                    at += 3;
                    handler.erase_rest_of_line();
                }
                [0x1b, b'[', ref numbers @ ..] => {
                    if let Some(len) = long_sgr(numbers, handler) {
                        at += 2 + len;
                        continue;
                    }
                    self.clear_params();
                    let end = self.read_params(bytes, at + 2);
                    match bytes.get(end) {
                        Some(&action @ b'@'..=b'~') => self.csi(None, action, handler),
                        _ => {
                            self.state = State::CsiEntry;
                            return self.step_at(input, at + 2, handler);
                        }
                    }
                    at = end + 1;
                }
                [b'\n', ..] | [b'\r', b'\n', ..] => {
                    at += 1 + usize::from(bytes[at] == b'\r');
                    handler.line_feed();
                }
                [b'\r', _, ..] => {
                    at += 1;
                    handler.control(b'\r');
                }
                _ => return self.step_at(input, at, handler),
            }
            if handler.is_full() {
                return at;
            }
        }
    }

    #[inline]
    fn csi(&self, marker: Option<u8>, action: u8, handler: &mut impl Handler) {
        match (marker, action) {
            (None, b'm') if handler.ignores_style() => {}
            (None, b'm') => handler.sgr(self.params()),
            _ => handler.csi(marker, self.params(), action),
        }
    }

    #[inline]
    fn clear_params(&mut self) {
        self.last_param = 0;
        self.params[0] = Param::default();
    }

    /// Reads digits and separators from `at` on, and returns where they end.
    #[inline]
    fn read_params(&mut self, bytes: &[u8], mut at: usize) -> usize {
        let mut last = self.last_param;
        let mut value = u32::from(self.params[last].value);
        while let Some(&byte @ b'0'..=b';') = bytes.get(at) {
            if byte <= b'9' {
                value = (value * 10 + u32::from(byte - b'0')).min(u16::MAX.into());
            } else {
                self.params[last].value = value as u16;
                last = (last + 1).min(MAX_PARAMS);
                self.params[last].is_sub = byte == b':';
                value = 0;
            }
            at += 1;
        }
        self.params[last].value = value as u16;
        self.last_param = last;
        at
    }

    #[inline]
    fn params(&self) -> Params<'_> {
        Params::new(&self.params[..(self.last_param + 1).min(MAX_PARAMS)])
    }

    /// Reads the content of a control string, and the character that stops it.
    fn string(
        &mut self,
        kind: StringKind,
        input: &str,
        at: usize,
        handler: &mut impl Handler,
    ) -> usize {
        let end = self.controls.next(at);
        let room = MAX_STRING_BYTES - self.string_len;
        if end - at > room {
            self.state = State::Ground;
            return at + floor_boundary(&input[at..], room);
        }
        let content = &input[at..end];
        if kind == StringKind::Osc && self.string_len < MAX_OSC_BYTES {
            self.osc.push_str(&content[..floor_boundary(content, MAX_OSC_BYTES - self.string_len)]);
        }
        self.string_len += content.len();
        self.step_at(input, end, handler)
    }

    /// Takes one step of the state machine at `at`, and returns where the next one starts.
    #[inline(never)]
    fn step_at(&mut self, input: &str, mut at: usize, handler: &mut impl Handler) -> usize {
        if self.state == State::CsiEntry {
            self.clear_params();
        }
        if let State::CsiEntry | State::Csi(_) = self.state {
            let end = self.read_params(input.as_bytes(), at);
            if end > at && self.state == State::CsiEntry {
                self.state = State::Csi(None);
            }
            at = end;
        }
        match input[at..].chars().next() {
            Some(next) if self.step(next, handler) => at + next.len_utf8(),
            _ => at,
        }
    }

    /// Returns whether `next` was used up; if not, it is read again in the new state.
    fn step(&mut self, next: char, handler: &mut impl Handler) -> bool {
        let byte = next as u8;
        let (state, used) = match (self.state, next) {
            (_, '\n') => {
                handler.line_feed();
                (State::Ground, true)
            }
            (State::Return, _) => {
                handler.control(b'\r');
                (State::Ground, false)
            }
            (State::String(kind), ESC) => (State::StringEscape(kind), true),
            (State::String(kind @ StringKind::Osc), BEL)
            | (State::String(kind), '\u{9c}')
            | (State::StringEscape(kind), '\\') => {
                if kind == StringKind::Osc {
                    handler.osc(&self.osc, self.string_len <= MAX_OSC_BYTES);
                }
                (State::Ground, true)
            }
            (State::StringEscape(_), _) => (State::Escape(None), false),
            (_, CAN | SUB) => (State::Ground, true),
            (_, ESC) => (State::Escape(None), true),
            (State::AfterC1Osc, '0'..='9') => (self.escape(None, b']', handler), false),
            (State::AfterC1Osc, _) => (State::Ground, false),
            (_, '\u{9b}') => (State::CsiEntry, true),
            (_, '\u{9d}') => (State::AfterC1Osc, true),
            // The other C1 controls are nearly always text that was decoded wrongly.
            (_, '\u{80}'..='\u{9f}') => (State::Ground, true),
            (state @ State::String(_), _) | (state, '\x7f') => (state, true),
            (State::Ground, '\r') => (State::Return, true),
            (_, '\t' | '\u{a0}'..) | (State::Ground, ' '..) => (State::Ground, false),
            (state, ..' ') => {
                handler.control(byte);
                (state, true)
            }
            (State::Escape(first), ' '..='/') => (State::Escape(first.or(Some(byte))), true),
            (State::Escape(intermediate), _) => (self.escape(intermediate, byte, handler), true),
            (State::CsiEntry, '<'..='?') => (State::Csi(Some(byte)), true),
            (_, ..'@') => (State::CsiIgnored, true),
            (State::CsiIgnored, _) => (State::Ground, true),
            (state, _) => {
                let marker = if let State::Csi(marker) = state { marker } else { None };
                self.csi(marker, byte, handler);
                (State::Ground, true)
            }
        };
        self.state = state;
        used
    }

    /// Handles the last byte of an escape sequence, which may open a longer one.
    fn escape(
        &mut self,
        intermediate: Option<u8>,
        action: u8,
        handler: &mut impl Handler,
    ) -> State {
        let kind = match (intermediate, action) {
            (None, b'[') => return State::CsiEntry,
            (None, b']') => StringKind::Osc,
            // DCS, SOS, PM, APC, and the window title of screen and tmux.
            (None, b'P' | b'X' | b'^' | b'_' | b'k') => StringKind::Other,
            _ => {
                handler.escape(intermediate, action);
                return State::Ground;
            }
        };
        self.osc.clear();
        self.string_len = 0;
        State::String(kind)
    }
}
