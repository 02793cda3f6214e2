//! Splits text into printable runs, controls and escape sequences, by the syntax of ECMA-48.
//!
//! It knows what no sequence means. The input may stop anywhere, and goes on in the next call.
//!
//! Tokens are a few bytes long, so calls would take a third of the time. The steps that nearly all
//! tokens take are therefore always inlined, here and in the interpreter's loop.

use stylish_style::sgr::Param;

/// Numbers past this many in one control sequence are ignored.
const MAX_PARAMS: usize = 64;

const CAN: u8 = 0x18;
const SUB: u8 = 0x1a;
const ESC: u8 = 0x1b;
const DEL: u8 = 0x7f;
/// In UTF-8, each C1 control is this byte and then its own code.
const C1_LEAD: u8 = 0xc2;
const C1_CSI: u8 = 0x9b;
const C1_ST: u8 = 0x9c;
const C1_OSC: u8 = 0x9d;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Token<'a> {
    /// Printable characters, at least one.
    Text(&'a str),
    /// LF or CR LF.
    LineEnd,
    /// Any other control character.
    Control(u8),
    /// `ESC`, an optional intermediate byte, and `action`.
    Escape { intermediate: Option<u8>, action: u8 },
    /// `ESC [`, numbers, and `action`. The numbers are in [`Tokenizer::params`]. `variant` is a
    /// private marker before them, such as `?`, or an intermediate byte after them, such as `!`.
    Csi { variant: Option<u8>, action: u8 },
    /// A control sequence of any other form.
    OtherCsi,
    /// `ESC` and a byte that opens a control string, such as `]`.
    StringStart(u8),
    /// Printable characters in a control string.
    StringText(&'a str),
    /// A control character in a control string. Which of them end it is up to the reader, who then
    /// calls [`Tokenizer::leave_string`].
    StringControl(u8),
    /// The string terminator.
    StringEnd,
    /// The open control string stops without its terminator.
    StringCut,
    /// Another kind of sequence stops before its last byte.
    SequenceCut,
}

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
    /// The last entry collects all the numbers that are too many.
    params: [Param; MAX_PARAMS + 1],
    last_param: usize,
}

impl Tokenizer {
    pub(crate) fn new() -> Self {
        Self { state: State::Ground, params: [Param::default(); MAX_PARAMS + 1], last_param: 0 }
    }

    /// The numbers of the latest [`Token::Csi`]. There is at least one.
    #[inline(always)]
    pub(crate) fn params(&self) -> &[Param] {
        &self.params[..(self.last_param + 1).min(MAX_PARAMS)]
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

    /// Reads the next token from `input[*at..]`, or returns `None` once that is used up.
    ///
    /// Each state has a method, which returns `None` if it has only changed the state.
    #[inline(always)]
    pub(crate) fn next<'a>(&mut self, input: &'a str, at: &mut usize) -> Option<Token<'a>> {
        while *at < input.len() {
            let token = match self.state {
                State::Ground => self.ground(input, at),
                _ => {
                    // With a copy, the caller's position can stay in a register.
                    let mut after = *at;
                    let token = self.resume(input, &mut after);
                    *at = after;
                    token
                }
            };
            if token.is_some() {
                return token;
            }
        }
        None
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
    fn ground<'a>(&mut self, input: &'a str, at: &mut usize) -> Option<Token<'a>> {
        let bytes = input.as_bytes();
        if let [ESC, b'[', ..] = bytes[*at..] {
            *at += 2;
            self.clear_params();
            return self.csi(CsiPart::Start, bytes, at);
        }
        if let Some(text) = take_text(input, at) {
            return Some(Token::Text(text));
        }
        match take_control(bytes, at) {
            ESC => self.enter(State::Escape(None), None),
            b'\n' => Some(Token::LineEnd),
            b'\r' => self.after_return(bytes, at),
            C1_CSI => {
                self.clear_params();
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
                self.clear_params();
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
        let start = *at;
        self.read_params(bytes, at);
        let part = match part {
            CsiPart::Start if *at > start => CsiPart::Params(None),
            CsiPart::Intermediate(_) if *at > start => CsiPart::Ignored,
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

    fn resume_csi(&mut self, part: CsiPart, bytes: &[u8], at: &mut usize) -> Option<Token<'static>> {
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

    #[inline(always)]
    fn clear_params(&mut self) {
        self.last_param = 0;
        self.params[0] = Param::default();
    }

    /// Reads digits, colons and semicolons.
    #[inline(always)]
    fn read_params(&mut self, bytes: &[u8], at: &mut usize) {
        let (mut last, mut next) = (self.last_param, *at);
        let mut value = u32::from(self.params[last].value);
        while let Some(&byte @ b'0'..=b';') = bytes.get(next) {
            if byte <= b'9' {
                value = (value * 10 + u32::from(byte - b'0')).min(u16::MAX.into());
            } else {
                self.params[last].value = value as u16;
                last = (last + 1).min(MAX_PARAMS);
                self.params[last].is_sub = byte == b':';
                value = 0;
            }
            next += 1;
        }
        self.params[last].value = value as u16;
        (self.last_param, *at) = (last, next);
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

/// Takes the printable characters at `at`, if there are any.
#[inline(always)]
fn take_text<'a>(input: &'a str, at: &mut usize) -> Option<&'a str> {
    let start = *at;
    *at = next_control(input.as_bytes(), start);
    (*at > start).then(|| &input[start..*at])
}

/// Takes the control character at `at`, and returns its code.
#[inline(always)]
fn take_control(bytes: &[u8], at: &mut usize) -> u8 {
    *at += if bytes[*at] == C1_LEAD { 2 } else { 1 };
    bytes[*at - 1]
}

/// Where the first control character from `at` on starts, or the end of `text`, which is UTF-8.
#[inline(always)]
pub(crate) fn next_control(text: &[u8], mut at: usize) -> usize {
    loop {
        at = skip_words(text, at);
        match text[at..] {
            [..b' ', ..] | [] | [DEL, ..] | [C1_LEAD, ..0xa0, ..] => return at,
            _ => at += 1,
        }
    }
}

/// Skips, eight at a time, bytes that cannot start a control character.
#[inline(always)]
fn skip_words(text: &[u8], mut at: usize) -> usize {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    // Sets the high bit of the first byte that is less than `limit`, and of none before it.
    let below = |word: u64, limit: u8| word.wrapping_sub(ONES * u64::from(limit)) & !word;
    let equal = |word: u64, byte: u8| below(word ^ (ONES * u64::from(byte)), 1);
    while let Some(&word) = text[at..].first_chunk() {
        let word = u64::from_le_bytes(word);
        match (below(word, b' ') | equal(word, DEL) | equal(word, C1_LEAD)) & (ONES * 0x80) {
            0 => at += 8,
            found => return at + found.trailing_zeros() as usize / 8,
        }
    }
    at
}

#[cfg(test)]
mod tests {
    use super::next_control;

    #[test]
    fn controls_are_those_of_unicode() {
        for character in '\0'..'\u{200}' {
            for (before, after) in [(0, 0), (0, 9), (1, 9), (7, 9), (8, 0), (15, 1), (21, 9)] {
                let text = format!("{}{character}{}", "~".repeat(before), " ".repeat(after));
                let expected = if character.is_control() { before } else { text.len() };
                assert_eq!(next_control(text.as_bytes(), 0), expected, "{text:?}");
            }
        }
    }
}
