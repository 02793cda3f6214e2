//! Finds `::add-mask::SECRET` in terminal output, however that is split.

use std::sync::LazyLock;

use memchr::memmem::Finder;

use super::secrets::{MAX_BYTES, STARS, Secrets, TOO_MANY};
use crate::problems::Refusal;
use crate::syntax::controls::{Part, parts};
use crate::syntax::prefix::Prefix;
use crate::syntax::time::Stamp;

const COMMAND: &str = "::add-mask::";
static FINDER: LazyLock<Finder<'static>> = LazyLock::new(|| Finder::new(COMMAND));

/// A command must end within this many bytes of the start of its line.
const MAX_START: usize = 512;

#[derive(Default)]
pub(crate) struct Commands {
    /// The start of a line that has not ended.
    line_start: Vec<u8>,
    /// What has arrived of the value of a command.
    value: Option<Vec<u8>>,
}

/// The value of a command, which is the rest of its line.
pub(crate) struct Value {
    pub(crate) secret: Vec<u8>,
    /// What to show in its place.
    pub(crate) shown: Vec<u8>,
}

impl Commands {
    /// Takes from `input` what may be shown as it is: all up to the next value.
    #[inline]
    pub(crate) fn take_text<'a>(&mut self, input: &mut &'a [u8]) -> &'a [u8] {
        if self.value.is_some() {
            return &[];
        }
        let end = self.end_of_command(input);
        let (text, rest) = input.split_at(end.unwrap_or(input.len()));
        *input = rest;
        if end.is_some() {
            self.start_value();
        }
        text
    }

    /// Says that the rest of the line is a value.
    pub(crate) fn start_value(&mut self) {
        self.value.get_or_insert_default();
    }

    /// Takes the rest of a value and its line feed from `input`, or all of `input` if it has none.
    #[inline]
    pub(crate) fn take_value(&mut self, input: &mut &[u8]) -> Result<Option<Value>, Refusal> {
        let Some(value) = &mut self.value else { return Ok(None) };
        let end = memchr::memchr(b'\n', input).map(|at| at + 1);
        let (part, rest) = input.split_at(end.unwrap_or(input.len()));
        *input = rest;
        if value.len() + part.len() > MAX_BYTES {
            return Err(TOO_MANY);
        }
        value.extend_from_slice(part);
        Ok(end.and_then(|_| self.end_value()))
    }

    pub(crate) fn end_value(&mut self) -> Option<Value> {
        let line = self.value.take()?;
        self.line_start.clear();
        let (mut secret, mut settings) = (Vec::new(), Vec::new());
        for (part, bytes) in parts(&line) {
            match part {
                Part::Text => secret.extend_from_slice(bytes),
                Part::Setting => settings.extend_from_slice(bytes),
                Part::Erase => {}
                // What is drawn after a move is another line, and so another secret.
                Part::Up | Part::Move => secret.push(b'\n'),
            }
        }
        let stars = if secret.trim_ascii().is_empty() { "" } else { STARS };
        let ending = if line.ends_with(b"\n") { "\n" } else { "" };
        let shown = [stars.as_bytes(), &settings, ending.as_bytes()].concat();
        Some(Value { secret, shown })
    }

    /// Where in `input` the first command ends.
    #[inline]
    fn end_of_command(&mut self, input: &[u8]) -> Option<usize> {
        let mut from = 0;
        if !self.line_start.is_empty() {
            from = memchr::memchr2(b'\n', b'\r', input).unwrap_or(input.len());
            let end = self.continue_line(&input[..from]);
            if end.is_some() || from == input.len() {
                return end;
            }
            self.line_start.clear();
        }
        while let Some(at) = FINDER.find(&input[from..]) {
            from += at + COMMAND.len();
            let line = last_line(&input[from.saturating_sub(MAX_START + 1)..from]);
            if line.len() <= MAX_START && end_in_line(line).is_some() {
                return Some(from);
            }
        }
        if !input.ends_with(b"\n") {
            self.hold(last_line(input));
        }
        None
    }

    /// Where in `more` of the unfinished line a command ends.
    fn continue_line(&mut self, more: &[u8]) -> Option<usize> {
        let held = self.line_start.len();
        self.hold(more);
        if self.line_start.len() == held {
            return None;
        }
        end_in_line(&self.line_start)?.checked_sub(held)
    }

    fn hold(&mut self, more: &[u8]) {
        let room = MAX_START - self.line_start.len();
        self.line_start.extend_from_slice(&more[..more.len().min(room)]);
    }
}

/// What follows the last line feed or return, both of which end a line for GitHub's runner.
fn last_line(text: &[u8]) -> &[u8] {
    &text[memchr::memrchr2(b'\n', b'\r', text).map_or(0, |at| at + 1)..]
}

/// Where a command ends that starts `line`. One in mid-line is only the echo of a script.
fn end_in_line(line: &[u8]) -> Option<usize> {
    let at = FINDER.find(line)?;
    // The log's format may be unknown, so the columns of `gh` and a stamp can still be there.
    let last_column = line[..at].rsplit(|&byte| byte == b'\t').next()?;
    let start = if Stamp::split(last_column).is_some() { last_column } else { &line[..at] };
    let start = Prefix::split(start).map_or(start, |prefix| prefix.text);
    let start = Stamp::split(start).map_or(start, |(_, rest)| rest);
    let is_blank = |(part, bytes): (_, &[u8])| part != Part::Text || bytes.trim_ascii().is_empty();
    parts(start).all(is_blank).then_some(at + COMMAND.len())
}

/// `line` with stars in place of `secrets`, and of the words that it would itself ask to mask.
pub(crate) fn hide_in_command_line(line: &str, secrets: &Secrets) -> String {
    let mut secrets = secrets.clone();
    for rest in line.split(COMMAND).skip(1) {
        let word = rest.split(|end: char| end.is_whitespace() || "\"';\\".contains(end)).next();
        // A shell's variable or printf's placeholder is not the secret.
        let word = word.filter(|word| !word.starts_with(['$', '%'])).unwrap_or_default();
        if secrets.add(word.as_bytes()).is_err() {
            return STARS.into();
        }
    }
    let (mut hidden, mut stars_end) = (String::new(), None);
    for (at, character) in line.char_indices() {
        if let Some(len) = secrets.at_start(&line.as_bytes()[at..]).len {
            if stars_end.is_none_or(|end| end < at) {
                hidden.push_str(STARS);
            }
            stars_end = stars_end.max(Some(at + len));
        } else if stars_end.is_none_or(|end| end <= at) {
            hidden.push(character);
        }
    }
    hidden
}
