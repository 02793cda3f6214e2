use std::ops::ControlFlow;

use stylish_style::sgr::Param;

use super::params::Params;
use super::scan::{take_control, take_text};
use super::token::Token;

const CAN: u8 = 0x18;
const SUB: u8 = 0x1a;
const ESC: u8 = 0x1b;
const C1_CSI: u8 = 0x9b;
const C1_ST: u8 = 0x9c;
const C1_OSC: u8 = 0x9d;

#[derive(Clone, Copy, Debug, PartialEq)]
enum State {
    Ground,
    /// After a CR, which may be half of CR LF.
    Return,
    /// After `ESC`, and perhaps an intermediate byte.
    Escape(Option<u8>),
    /// After U+009D, which opens a string only if a number follows. Like the other C1 controls, it
    /// is more often a piece of text that was decoded wrongly.
    AfterC1Osc,
    Csi(CsiPart),
    String,
    /// After an `ESC` in a string, which may be half of its terminator.
    StringEscape,
}

/// How far a control sequence has come.
#[derive(Clone, Copy, Debug, PartialEq)]
enum CsiPart {
    Start,
    /// Among the numbers, after this private marker.
    Params(Option<u8>),
    Intermediate(u8),
    /// It is malformed, or has more than one marker or intermediate byte.
    Ignored,
}

#[derive(Debug)]
pub(crate) struct Tokenizer {
    state: State,
    params: Params,
}

impl Tokenizer {
    pub(crate) fn new() -> Self {
        Self { state: State::Ground, params: Params::new() }
    }

    /// The numbers of the latest [`Token::Csi`]. There is at least one.
    #[inline(always)]
    pub(crate) fn params(&self) -> &[Param] {
        self.params.as_slice()
    }

    /// Reads what follows as ordinary text.
    pub(crate) fn leave_string(&mut self) {
        self.state = State::Ground;
    }

    /// Ends the input, and returns the token that this completes.
    pub(crate) fn finish(&mut self) -> Option<Token<'static>> {
        match std::mem::replace(&mut self.state, State::Ground) {
            State::Ground | State::AfterC1Osc => None,
            State::Return => Some(Token::Control(b'\r')),
            State::Escape(_) | State::Csi(_) => Some(Token::SequenceCut),
            State::String | State::StringEscape => Some(Token::StringCut),
        }
    }

    /// Gives each token of `input` to `take` until that says stop, and returns how much was read.
    ///
    /// Each state has a method, which returns `None` if it has only changed the state.
    /// `take` is called from each branch, so that it is compiled for the kind of token at hand.
    #[inline(always)]
    pub(crate) fn read<'a>(
        &mut self,
        input: &'a str,
        mut take: impl FnMut(Token<'a>, &mut Self) -> ControlFlow<()>,
    ) -> usize {
        let (bytes, mut at) = (input.as_bytes(), 0);
        while let Some(&byte) = bytes.get(at) {
            let flow = if self.state != State::Ground {
                // With a copy, `at` can stay in a register.
                let mut after = at;
                let token = self.resume(input, &mut after);
                at = after;
                let Some(token) = token else { continue };
                take(token, self)
            } else if byte == ESC && bytes.get(at + 1) == Some(&b'[') {
                at += 2;
                self.params.clear();
                let Some(token) = self.csi(CsiPart::Start, bytes, &mut at) else { continue };
                take(token, self)
            } else if byte >= b' '
                && let Some(text) = take_text(input, &mut at)
            {
                take(Token::Text(text), self)
            } else {
                let Some(token) = self.control(bytes, &mut at) else { continue };
                take(token, self)
            };
            if flow.is_break() {
                break;
            }
        }
        at
    }

    #[inline(never)]
    fn resume<'a>(&mut self, input: &'a str, at: &mut usize) -> Option<Token<'a>> {
        let bytes = input.as_bytes();
        match self.state {
            State::Ground => None,
            State::Return => self.after_return(bytes, at),
            State::Escape(intermediate) => self.escape(intermediate, bytes, at),
            State::AfterC1Osc if bytes[*at].is_ascii_digit() => {
                self.enter(State::String, Some(Token::StringStart(b']')))
            }
            State::AfterC1Osc => self.enter(State::Ground, Some(Token::Control(C1_OSC))),
            State::Csi(part) => self.resume_csi(part, bytes, at),
            State::String => self.string(input, at),
            State::StringEscape => self.string_escape(bytes, at),
        }
    }

    #[inline(always)]
    fn enter<'a>(&mut self, state: State, token: Option<Token<'a>>) -> Option<Token<'a>> {
        self.state = state;
        token
    }

    #[inline(always)]
    fn control(&mut self, bytes: &[u8], at: &mut usize) -> Option<Token<'static>> {
        match take_control(bytes, at) {
            ESC => self.enter(State::Escape(None), None),
            b'\n' => Some(Token::LineEnd),
            b'\r' => self.after_return(bytes, at),
            C1_CSI => {
                self.params.clear();
                self.enter(State::Csi(CsiPart::Start), None)
            }
            C1_OSC => self.enter(State::AfterC1Osc, None),
            control => Some(Token::Control(control)),
        }
    }

    #[inline(always)]
    fn after_return(&mut self, bytes: &[u8], at: &mut usize) -> Option<Token<'static>> {
        match bytes.get(*at) {
            None => self.enter(State::Return, None),
            Some(b'\n') => {
                *at += 1;
                self.enter(State::Ground, Some(Token::LineEnd))
            }
            Some(_) => self.enter(State::Ground, Some(Token::Control(b'\r'))),
        }
    }

    fn escape(
        &mut self,
        intermediate: Option<u8>,
        bytes: &[u8],
        at: &mut usize,
    ) -> Option<Token<'static>> {
        let byte = bytes[*at];
        *at += 1;
        match (intermediate, byte) {
            (None, b'[') => {
                self.params.clear();
                self.enter(State::Csi(CsiPart::Start), None)
            }
            // OSC, DCS, SOS, PM, APC, and the window title of screen and tmux.
            (None, b']' | b'P' | b'X' | b'^' | b'_' | b'k') => {
                self.enter(State::String, Some(Token::StringStart(byte)))
            }
            (None, ESC) => self.enter(State::Escape(None), None),
            (_, b' '..=b'/') => self.enter(State::Escape(intermediate.or(Some(byte))), None),
            (_, b'0'..=b'~') => {
                self.enter(State::Ground, Some(Token::Escape { intermediate, action: byte }))
            }
            _ => self.interrupt(State::Escape(intermediate), byte, at),
        }
    }

    /// Reads numbers, and the last byte if that follows them.
    #[inline(always)]
    fn csi(&mut self, part: CsiPart, bytes: &[u8], at: &mut usize) -> Option<Token<'static>> {
        let has_numbers = self.params.read(bytes, at);
        let part = match part {
            CsiPart::Start if has_numbers => CsiPart::Params(None),
            CsiPart::Intermediate(_) if has_numbers => CsiPart::Ignored,
            part => part,
        };
        let Some(&action @ b'@'..=b'~') = bytes.get(*at) else {
            return self.enter(State::Csi(part), None);
        };
        *at += 1;
        let token = match part {
            CsiPart::Start => Token::Csi { variant: None, action },
            CsiPart::Params(marker) => Token::Csi { variant: marker, action },
            CsiPart::Intermediate(byte) => Token::Csi { variant: Some(byte), action },
            CsiPart::Ignored => Token::OtherCsi,
        };
        self.enter(State::Ground, Some(token))
    }

    fn resume_csi(
        &mut self,
        part: CsiPart,
        bytes: &[u8],
        at: &mut usize,
    ) -> Option<Token<'static>> {
        let byte = bytes[*at];
        if let b'0'..=b';' | b'@'..=b'~' = byte {
            return self.csi(part, bytes, at);
        }
        *at += 1;
        let part = match (part, byte) {
            (CsiPart::Start, b'<'..=b'?') => CsiPart::Params(Some(byte)),
            (CsiPart::Start | CsiPart::Params(None), b' '..=b'/') => CsiPart::Intermediate(byte),
            (_, b' '..=b'?') => CsiPart::Ignored,
            _ => return self.interrupt(State::Csi(part), byte, at),
        };
        self.enter(State::Csi(part), None)
    }

    /// Deals with `byte`, just read, which is no part of the sequence that is in `state`.
    ///
    /// A terminal would carry on with the sequence even after a line feed. But logs get cut and
    /// interleaved, and one broken sequence must not swallow the lines after it.
    fn interrupt(&mut self, state: State, byte: u8, at: &mut usize) -> Option<Token<'static>> {
        if matches!(byte, b'\t' | b'\n' | CAN | SUB | ESC | 0x80..) {
            *at -= 1;
            self.enter(State::Ground, Some(Token::SequenceCut))
        } else {
            self.enter(state, Some(Token::Control(byte)))
        }
    }

    fn string<'a>(&mut self, input: &'a str, at: &mut usize) -> Option<Token<'a>> {
        if let Some(text) = take_text(input, at) {
            return Some(Token::StringText(text));
        }
        match take_control(input.as_bytes(), at) {
            ESC => self.enter(State::StringEscape, None),
            C1_ST => self.enter(State::Ground, Some(Token::StringEnd)),
            CAN | SUB => self.enter(State::Ground, Some(Token::StringCut)),
            0x80.. => {
                *at -= 2;
                self.enter(State::Ground, Some(Token::StringCut))
            }
            control => Some(Token::StringControl(control)),
        }
    }

    fn string_escape(&mut self, bytes: &[u8], at: &mut usize) -> Option<Token<'static>> {
        let (state, token) = match bytes[*at] {
            b'\\' => (State::Ground, Some(Token::StringEnd)),
            // What passes through tmux has each `ESC` doubled.
            ESC => (State::StringEscape, None),
            _ => return self.enter(State::Escape(None), Some(Token::StringCut)),
        };
        *at += 1;
        self.enter(state, token)
    }
}
