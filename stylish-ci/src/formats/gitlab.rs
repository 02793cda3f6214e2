//! GitLab CI: nested sections, and the runner's stamps with their continuation lines.

use std::sync::LazyLock;
use std::time::Duration;

use memchr::memmem::Finder;
use stylish_core::io::{Fold, Mark};

use super::erased;
use crate::output::Out;
use crate::parser::Parser;
use crate::syntax::text::{number, property, split_once, split_while, visible};
use crate::syntax::time::{Stamp, since_epoch};

static MARKER: LazyLock<Finder<'static>> = LazyLock::new(|| Finder::new("section_"));

/// The runner continues a line on the next when it is this long, or has a return.
const SPLIT_LEN: usize = 8 << 10;
/// How many ticks a live log waits for the continuation of such a line.
const PATIENCE: u8 = 10;

pub(crate) fn is_evidence(line: &[u8]) -> bool {
    split_prefix(line).is_some_and(|(stamp, ..)| stamp.has_digits(6))
        || visible(line).starts_with(b"Running with gitlab-runner ")
        || erased::find(line, &MARKER, Marker::parse).is_some()
}

/// The stamp, whether the line continues the one before, and its text.
fn split_prefix(line: &[u8]) -> Option<(Stamp<'_>, bool, &[u8])> {
    let (stamp, [b' ', high, low, b'O' | b'E', rest @ ..]) = Stamp::split(line)? else {
        return None;
    };
    let (continues, text) = match rest {
        [b'+', text @ ..] => (true, text),
        [b' ', text @ ..] | text @ [b'\n'] => (false, text),
        _ => return None,
    };
    (high.is_ascii_hexdigit() && low.is_ascii_hexdigit()).then_some((stamp, continues, text))
}

#[derive(Default)]
pub(super) struct Gitlab {
    is_stamped: bool,
    /// The line feed of a stamped line waits, for this many more ticks, to see if a `+` follows.
    held_line_feed: Option<u8>,
}

impl Parser for Gitlab {
    fn line(&mut self, line: &[u8], out: &mut Out<'_>) {
        let prefix = split_prefix(line);
        self.is_stamped = prefix.is_some();
        if let Some((_, true, text)) = prefix
            && self.held_line_feed.take().is_some()
        {
            return self.rest(text, out);
        }
        self.finish(out);
        let text = prefix.map_or(line, |(stamp, _, text)| {
            out.stamped(line, stamp, text);
            text
        });
        self.rest(text, out);
    }

    fn rest(&mut self, mut text: &[u8], out: &mut Out<'_>) {
        if let Some(body) = text.strip_suffix(b"\n").filter(|_| self.is_stamped) {
            let may_continue = body.len() >= SPLIT_LEN || memchr::memchr(b'\r', body).is_some();
            self.held_line_feed = Some(if may_continue { PATIENCE } else { 1 });
            text = body;
        }
        let text = erased::read(text, &MARKER, Marker::parse, Marker::act, out);
        // These are the runner's own messages, which it colours.
        match visible(text) {
            words if words.starts_with(b"ERROR: Job failed") => out.mark(Mark::Error),
            words if words.len() == text.len() => {}
            words if words.starts_with(b"ERROR: ") => out.mark(Mark::Error),
            words if words.starts_with(b"WARNING: ") => out.mark(Mark::Warning),
            _ => {}
        }
        out.text(text);
    }

    fn tick(&mut self, out: &mut Out<'_>) {
        match &mut self.held_line_feed {
            Some(ticks @ 1..) => *ticks -= 1,
            _ => self.finish(out),
        }
    }

    fn finish(&mut self, out: &mut Out<'_>) {
        if self.held_line_feed.take().is_some() {
            out.text(b"\n");
        }
    }
}

/// `section_start:SECONDS:NAME[OPTIONS]` or `section_end:SECONDS:NAME`.
struct Marker<'a> {
    /// `None` for an end.
    fold: Option<Fold>,
    seconds: &'a [u8],
    name: &'a [u8],
}

impl<'a> Marker<'a> {
    fn parse(marker: &'a [u8]) -> Option<Self> {
        let (kind, rest) = split_once(marker, b":")?;
        let (seconds, [b':', rest @ ..]) = split_while(rest, u8::is_ascii_digit) else {
            return None;
        };
        let (name, options) =
            split_while(rest, |byte| byte.is_ascii_alphanumeric() || b"_.-".contains(byte));
        let ([b'[', options @ .., b']'] | options @ []) = options else { return None };
        let fold = match (kind, property(options, b',', "collapsed")) {
            (b"section_start", Some(b"true")) => Some(Fold::Closed),
            (b"section_start", _) => Some(Fold::Open),
            (b"section_end", _) => None,
            _ => return None,
        };
        (!seconds.is_empty() && !name.is_empty()).then_some(Self { fold, seconds, name })
    }

    fn act(self, out: &mut Out<'_>) {
        if let Some(time) = number(self.seconds).map(Duration::from_secs).and_then(since_epoch) {
            out.set_clock(time);
        }
        // This is how GitLab compares names.
        let fold_case =
            |byte: &u8| if b"_.".contains(byte) { b'-' } else { byte.to_ascii_lowercase() };
        let name: Vec<u8> = self.name.iter().map(fold_case).collect();
        match self.fold {
            Some(fold) => {
                out.start_section(&name, fold);
                out.default_title(self.name);
            }
            None => out.end_section(&name),
        }
    }
}
