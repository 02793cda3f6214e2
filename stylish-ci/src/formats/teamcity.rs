//! Service messages, such as `##teamcity[blockOpened name='Build']`.

use stylish_core::io::{Fold, Mark};

use crate::output::Out;
use crate::parser::Parser;
use crate::syntax::text::{split_ending, split_while};
use crate::syntax::time;

/// A message with more attributes is shown as it is.
const MAX_ATTRIBUTES: usize = 64;

pub(crate) fn is_evidence(line: &[u8]) -> bool {
    line.starts_with(b"##") && Message::parse(split_ending(line).0).is_some()
}

#[derive(Default)]
pub(super) struct Teamcity {
    running_tests: u64,
}

impl Parser for Teamcity {
    fn line(&mut self, line: &[u8], out: &mut Out<'_>) {
        let (body, ending) = split_ending(line);
        let Some(message) = Message::parse(body) else { return out.program_line(line) };
        out.stamp(b"", message.get("timestamp").and_then(time::parse));
        let is_structure = self.structure(&message, out);
        message.mark().into_iter().for_each(|mark| out.mark(mark));
        let parts: Vec<&[u8]> = message.shown().iter().filter_map(|key| message.get(key)).collect();
        if parts.is_empty() && !is_structure {
            return out.text(line);
        }
        out.marker(body);
        out.label(&parts.join(&b": "[..]));
        out.text(ending);
    }
}

impl Teamcity {
    /// Starts or ends what `message` names, and returns whether there is such a thing.
    fn structure(&mut self, message: &Message<'_>, out: &mut Out<'_>) -> bool {
        // Parallel flows may each have a block of the same name.
        let section = || {
            ["flowId", "name", "compiler"].map(|key| message.get(key).unwrap_or_default()).join(&0)
        };
        match message.name {
            b"blockOpened" | b"testSuiteStarted" | b"compilationStarted" => {
                out.start_section(&section(), Fold::Closed);
            }
            b"blockClosed" | b"testSuiteFinished" | b"compilationFinished" => {
                if !out.end_section(&section()) {
                    return false;
                }
                if out.innermost_section().is_none() {
                    out.end_style();
                }
            }
            b"testStarted" => self.running_tests += 1,
            b"testFinished" if self.running_tests > 0 => self.running_tests -= 1,
            _ => return false,
        }
        true
    }
}

struct Message<'a> {
    name: &'a [u8],
    /// The value of `[name 'value']` has an empty key.
    attributes: Vec<(&'a [u8], Vec<u8>)>,
}

impl<'a> Message<'a> {
    fn parse(line: &'a [u8]) -> Option<Self> {
        let is_name = |byte: &u8| byte.is_ascii_alphanumeric() || b"_.-".contains(byte);
        let inside = line.trim_ascii().strip_prefix(b"##teamcity[")?.strip_suffix(b"]")?;
        let (name, mut rest) = split_while(inside.trim_ascii(), is_name);
        let mut attributes = Vec::new();
        while !rest.is_empty() && attributes.len() < MAX_ATTRIBUTES {
            let (key, after) = split_while(rest.trim_ascii_start(), is_name);
            let (_, quoted) = split_while(after, |byte| b" =".contains(byte));
            let (value, after) = unquote(quoted)?;
            attributes.push((key, value));
            rest = after;
        }
        (!name.is_empty() && rest.is_empty()).then_some(Self { name, attributes })
    }

    fn get(&self, wanted: &str) -> Option<&[u8]> {
        let (_, value) = self.attributes.iter().find(|(key, _)| *key == wanted.as_bytes())?;
        Some(&**value).filter(|value| !value.is_empty())
    }

    fn mark(&self) -> Option<Mark> {
        match (self.name, self.get("status")) {
            (b"testFailed" | b"buildProblem", _)
            | (b"message" | b"buildStatus", Some(b"ERROR" | b"FAILURE")) => Some(Mark::Error),
            (b"message", Some(b"WARNING")) => Some(Mark::Warning),
            _ => None,
        }
    }

    /// The attributes that are shown in place of the message.
    fn shown(&self) -> &'static [&'static str] {
        match self.name {
            b"blockOpened" | b"testSuiteStarted" | b"compilationStarted" => {
                &["name", "compiler", "description"]
            }
            b"message" => &["text", "errorDetails", ""],
            b"testFailed" | b"buildProblem" => {
                &["name", "description", "message", "expected", "actual", "details"]
            }
            b"testStarted" | b"testIgnored" => &["name", "message"],
            b"testStdOut" | b"testStdErr" => &["out"],
            b"progressMessage" | b"progressStart" => &[""],
            b"buildStatus" => &["text"],
            b"inspection" => &["file", "line", "message"],
            _ => &[],
        }
    }
}

/// The value in quotes at the start of `text`, and what follows it.
fn unquote(text: &[u8]) -> Option<(Vec<u8>, &[u8])> {
    let mut rest = text.strip_prefix(b"'")?;
    let mut value = Vec::new();
    loop {
        if let Some((character, after)) = escape(rest) {
            value.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
            rest = after;
            continue;
        }
        let (&byte, after) = rest.split_first()?;
        if byte == b'\'' {
            return Some((value, after));
        }
        value.push(byte);
        rest = after;
    }
}

/// The character of the escape that starts `text`, and what follows it.
fn escape(text: &[u8]) -> Option<(char, &[u8])> {
    match text.strip_prefix(b"|")? {
        [b'n', rest @ ..] => Some(('\n', rest)),
        [b'r', rest @ ..] => Some(('\r', rest)),
        [byte @ (b'|' | b'\'' | b'[' | b']'), rest @ ..] => Some((char::from(*byte), rest)),
        _ => {
            let (first, rest) = utf16_unit(text)?;
            let (second, after_both) = utf16_unit(rest).unwrap_or((0, rest));
            let character = char::decode_utf16([first, second]).next()?;
            let character = character.unwrap_or(char::REPLACEMENT_CHARACTER);
            Some((character, if character.len_utf16() == 2 { after_both } else { rest }))
        }
    }
}

fn utf16_unit(text: &[u8]) -> Option<(u16, &[u8])> {
    let (digits, rest) = text.strip_prefix(b"|0x")?.split_at_checked(4)?;
    Some((u16::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()?, rest))
}
