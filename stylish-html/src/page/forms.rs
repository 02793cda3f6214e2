//! The forms in which compilers and test runners report errors and warnings. `docs/page.md` lists
//! them.

use stylish_core::io::Mark;

/// What a line reports.
#[derive(Clone, Copy, Debug)]
pub(super) struct Message {
    pub(super) mark: Mark,
    pub(super) sequel: Sequel,
}

/// Which later line completes a message.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Sequel {
    #[default]
    None,
    /// The next, if it gives the place as rustc does.
    Place,
    /// The next that is not blank.
    Next,
    /// The next that is not indented.
    Unindented,
}

const ERROR: Message = Message { mark: Mark::Error, sequel: Sequel::Place };
const WARNING: Message = Message { mark: Mark::Warning, sequel: Sequel::None };
const PANIC: Message = Message { mark: Mark::Error, sequel: Sequel::Next };
const TRACEBACK: Message = Message { mark: Mark::Error, sequel: Sequel::Unindented };

/// Reads a log line by line.
#[derive(Debug, Default)]
pub(super) struct Finder {
    /// The mark of the line before, if it came from a prefix.
    prefixed: Option<Mark>,
}

impl Finder {
    /// The message that `line` starts, if any.
    pub(super) fn examine(&mut self, line: &[u8]) -> Option<Message> {
        let prefixed = by_prefix(line);
        let before = core::mem::replace(&mut self.prefixed, prefixed.map(|message| message.mark));
        if prefixed.is_some() {
            return prefixed.filter(|_| before != self.prefixed);
        }
        let (is_indented, line) = (line.starts_with(b" "), line.trim_ascii());
        by_start(line).or_else(|| {
            memchr::memchr2_iter(b':', b'F', line).find_map(|at| match line.split_at(at) {
                (before, [b':', text @ ..]) if matches!(text, [] | [b' ', ..]) => {
                    by_label(before).filter(|_| !(is_indented && is_field(text)))
                }
                (before, [b'F', b'A', b'I', b'L', b'E', b'D', after @ ..]) => failed(before, after),
                _ => None,
            })
        })
    }
}

/// pytest, npm and Maven put a prefix on every line of a message.
fn by_prefix(line: &[u8]) -> Option<Message> {
    let starts = |prefix: &str| line.starts_with(prefix.as_bytes());
    match line.first()? {
        b'E' if starts("E   ") || line.trim_ascii_end() == b"E" && line.len() > 1 => Some(ERROR),
        b'n' if starts("npm error") || starts("npm ERR!") => Some(ERROR),
        b'n' if starts("npm warn") || starts("npm WARN") => Some(WARNING),
        b'[' if starts("[ERROR]") => Some(ERROR),
        b'[' if starts("[WARNING]") => Some(WARNING),
        _ => None,
    }
}

fn by_start(line: &[u8]) -> Option<Message> {
    let starts = |start: &str| line.starts_with(start.as_bytes());
    let has = |words: &str| memchr::memmem::find(line, words.as_bytes()).is_some();
    match line.first()? {
        b't' if starts("thread '") && has(" panicked at ") => Some(PANIC),
        b'T' if starts("Traceback (most recent call last)") => Some(TRACEBACK),
        b'C' if starts("CMake Error") => Some(PANIC),
        b'C' if starts("CMake Warning") => Some(WARNING),
        b'F' if starts("FAIL ") || starts("FAIL\t") || starts("FAIL: ") => Some(ERROR),
        b'-' if starts("--- FAIL: ") => Some(ERROR),
        b'm' | b'g' if (starts("make") || starts("gmake")) && has(": *** ") => Some(ERROR),
        _ => None,
    }
}

/// Reads the text before a colon as a label, such as `error` or `error[E0308]`, alone or after a
/// place.
fn by_label(text: &[u8]) -> Option<Message> {
    let text = without_code(text);
    let len = text.iter().rev().take_while(|byte| byte.is_ascii_alphabetic()).count();
    let (before, label) = text.split_at(text.len() - len);
    let message = match label {
        b"error" | b"Error" | b"ERROR" => ERROR,
        b"warning" | b"Warning" | b"WARNING" => WARNING,
        b"fatal" | b"panic" if before.is_empty() => ERROR,
        _ => return None,
    };
    let before = before.strip_suffix(b"fatal ").unwrap_or(before);
    (before.is_empty() || is_place(before)).then_some(message)
}

/// Whether `text`, after an indented label, is a value in printed data: `error: null,`.
fn is_field(text: &[u8]) -> bool {
    text.ends_with(b",") || text.ends_with(b"{") || !text.trim_ascii().contains(&b' ')
}

/// `text` without the `[E0308]` or ` TS2322` at its end.
fn without_code(text: &[u8]) -> &[u8] {
    let (code_end, opener) = text.strip_suffix(b"]").map_or((text, b' '), |text| (text, b'['));
    if opener == b' ' && !text.last().is_some_and(u8::is_ascii_digit) {
        return text;
    }
    let is_code = |byte: &&u8| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_');
    let len = code_end.iter().rev().take_while(is_code).count();
    code_end[..code_end.len() - len].strip_suffix(&[opener]).unwrap_or(text)
}

/// Whether `text` is `a.c:3:1: `, `a.ts(3,1): `, `a.ts:3:1 - ` or a program's name, `ld: `.
fn is_place(text: &[u8]) -> bool {
    let Some(place) = text.strip_suffix(b": ").or_else(|| text.strip_suffix(b" - ")) else {
        return false;
    };
    let mut parts = place.strip_suffix(b")").unwrap_or(place).rsplit(|byte| b":,(".contains(byte));
    let is_number = |part: &[u8]| !part.is_empty() && part.iter().all(u8::is_ascii_digit);
    let has_line_number = parts.next().is_some_and(is_number) && parts.next().is_some();
    !is_quoted(place) && (has_line_number || !place.contains(&b' '))
}

/// `FAILED` as a word, unless it is counted as none.
fn failed(before: &[u8], after: &[u8]) -> Option<Message> {
    let is_word = matches!(before.last(), None | Some(b' ' | b'\t' | b'['))
        && matches!(after.first(), None | Some(b' ' | b'\t' | b':' | b'.' | b'!' | b']'));
    let is_zero = |word: Option<&[u8]>| matches!(word, Some(b"0" | b"0,"));
    let is_gap = |byte: &u8| matches!(byte, b' ' | b':' | b'(');
    let is_none = is_zero(before.rsplit(is_gap).find(|word| !word.is_empty()))
        || is_zero(after.split(is_gap).find(|word| !word.is_empty()));
    (is_word && !is_none && !is_quoted(before)).then_some(ERROR)
}

/// Whether what follows `before` is part of a script or of quoted source, rather than a report.
fn is_quoted(before: &[u8]) -> bool {
    before.starts_with(b"+ ")
        || before.starts_with(b"echo ")
        || before.iter().filter(|byte| matches!(byte, b'"' | b'`')).count() % 2 == 1
}
