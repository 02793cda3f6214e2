//! Jenkins: console notes, the timestamper's stamps, and the stages of a pipeline.

use std::borrow::Cow;
use std::sync::LazyLock;

use memchr::memmem::Finder;
use stylish_core::io::{Fold, Mark};

use crate::output::Out;
use crate::parser::Parser;
use crate::syntax::text::{split_ending, split_while, starts_with_any};
use crate::syntax::time::{Stamp, is_level};

const NOTE_START: &[u8] = b"\x1b[8mha:";
const NOTE_END: &[u8] = b"\x1b[0m";
static NOTE: LazyLock<Finder<'static>> = LazyLock::new(|| Finder::new(NOTE_START));

const STAGE: &[u8] = b"stage";
/// Blocks that nest deeper are not told apart.
const MAX_BLOCKS: usize = 1024;

pub(crate) fn is_first_line(line: &[u8]) -> bool {
    let causes = ["user ", "timer", "an SCM change", "upstream project "];
    line.strip_prefix(b"Started by ").is_some_and(|cause| starts_with_any(cause, &causes))
}

pub(crate) fn is_evidence(line: &[u8]) -> bool {
    let text = split_stamp(line).map_or(line, |(_, text)| text);
    starts_with_any(text, &["[Pipeline] Start of Pipeline", "[Pipeline] {"])
        || find_note(line).is_some()
}

pub(crate) fn is_stamped(line: &[u8]) -> bool {
    split_stamp(line).is_some_and(|(stamp, text)| stamp.has_digits(3) && !is_level(text))
}

fn split_stamp(line: &[u8]) -> Option<(Stamp<'_>, &[u8])> {
    match Stamp::split(line.strip_prefix(b"[")?)? {
        (stamp, [b']', b' ', rest @ ..] | [b']', rest @ ..]) => Some((stamp, rest)),
        _ => None,
    }
}

/// What stands before and after the first note: a Java object in base64, hidden from terminals.
fn find_note(text: &[u8]) -> Option<(&[u8], &[u8])> {
    NOTE.find_iter(text).find_map(|at| {
        let is_base64 = |byte: &u8| byte.is_ascii_alphanumeric() || b"+/=".contains(byte);
        let (_, rest) = split_while(&text[at + NOTE_START.len()..], is_base64);
        Some((&text[..at], rest.strip_prefix(NOTE_END)?))
    })
}

fn without_notes(mut text: &[u8]) -> Cow<'_, [u8]> {
    let mut kept = Vec::new();
    while let Some((before, after)) = find_note(text) {
        kept.extend_from_slice(before);
        text = after;
    }
    if kept.is_empty() { text.into() } else { [&kept, text].concat().into() }
}

#[derive(Default)]
pub(super) struct Jenkins {
    /// For each open block, whether it has a name and so is a section.
    blocks: Vec<bool>,
}

impl Parser for Jenkins {
    fn line(&mut self, line: &[u8], out: &mut Out<'_>) {
        let line = without_notes(line);
        let text = split_stamp(&line).map_or(&*line, |(stamp, text)| {
            out.stamped(&line, stamp, text);
            text
        });
        if let Some(node) = text.strip_prefix(b"[Pipeline] ") {
            return self.node(text, split_ending(node).0, out);
        }
        if starts_with_any(text, &["ERROR: ", "FATAL: ", "Finished: FAILURE"]) {
            out.mark(Mark::Error);
        } else if starts_with_any(text, &["WARNING: ", "Finished: UNSTABLE"]) {
            out.mark(Mark::Warning);
        }
        out.text(text);
    }

    fn rest(&mut self, text: &[u8], out: &mut Out<'_>) {
        out.text(&without_notes(text));
    }
}

impl Jenkins {
    /// Reads the `line` that announces a `node` of the pipeline.
    fn node(&mut self, line: &[u8], node: &[u8], out: &mut Out<'_>) {
        let (body, ending) = split_ending(line);
        let mut label: &[u8] = b"";
        match node {
            [b'{', b' ', b'(', name @ .., b')'] if self.blocks.len() < MAX_BLOCKS => {
                self.blocks.push(true);
                out.start_section(STAGE, Fold::Closed);
                label = name;
            }
            b"{" if self.blocks.len() < MAX_BLOCKS => self.blocks.push(false),
            b"}" => {
                let was_named = self.blocks.pop().unwrap_or(false);
                if was_named {
                    out.end_section(STAGE);
                }
            }
            // A step with a label, such as `sh (Run the tests)`, says more than its output will.
            [.., b')'] => label = node,
            _ => {}
        }
        out.marker(body);
        out.label(label);
        out.text(ending);
    }
}
