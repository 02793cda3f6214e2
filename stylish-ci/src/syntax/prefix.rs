//! What a tool puts before each line that it passes on: a label, a stamp, or both.
//!
//! ```text
//! web-1  | text                              docker compose, docker service logs
//! [pod/web/app] text                         kubectl logs --prefix
//! Jan  1 10:00:02 host app[7]: text          syslog
//! 2026-01-01T10:00:02.000000000Z text        docker logs -t, kubectl logs --timestamps
//! [2026-01-01T10:00:02.000Z] text            Jenkins
//! 10:00:02  text                             Jenkins
//! ```

use stylish_core::Style;

use super::controls::{ESC, split_style};
use super::text::{agrees, before, split_while, starts_with_any};
use super::time::{Stamp, split_clock};

/// A longer label is text.
const MAX_LABEL: usize = 256;

pub(crate) struct Prefix<'a> {
    pub(crate) label: Option<Label<'a>>,
    /// The stamp with its blanks, or nothing.
    pub(crate) stamp: &'a [u8],
    /// The same, if it is a bare date and time, as Docker's are.
    pub(crate) date: Option<Stamp<'a>>,
    /// The rest of the line.
    pub(crate) text: &'a [u8],
}

/// The part of a prefix that says whose line it is.
#[derive(Default)]
pub(crate) struct Label<'a> {
    pub(crate) source: &'a [u8],
    /// The label is `styled` in `style`, and then `plain`.
    pub(crate) styled: &'a [u8],
    pub(crate) style: Style,
    pub(crate) plain: &'a [u8],
    /// Whether it could as well be the first cell of a table.
    pub(crate) is_doubtful: bool,
}

impl<'a> Prefix<'a> {
    #[inline]
    pub(crate) fn split(line: &'a [u8]) -> Option<Self> {
        let start = &line[..line.len().min(MAX_LABEL)];
        // This runs for most lines of a log, of which the first byte rules out most.
        let labelled = match line.first()? {
            &ESC | b'a'..=b'z' => compose(start),
            b'[' => kubectl(start),
            b'A'..=b'Z' => syslog(start).or_else(|| compose(start)),
            b'0'..=b'9' => syslog(start),
            _ => return None,
        };
        let rest = labelled.as_ref().map_or(line, |(_, rest)| &line[start.len() - rest.len()..]);
        let (date, text) = stamp(rest).unwrap_or((None, rest));
        let (label, stamp) = (labelled.map(|(label, _)| label), before(rest, text));
        (text.len() < line.len()).then_some(Self { label, stamp, date, text })
    }

    /// Docker writes nine digits after the point. Older versions of kubectl leave out final zeros.
    pub(crate) fn has_docker_stamp(&self) -> bool {
        self.date.is_some_and(|date| date.digits() >= 8)
    }
}

fn stamp(line: &[u8]) -> Option<(Option<Stamp<'_>>, &[u8])> {
    match line {
        [b'[', ..] => Stamp::split_bracketed(line)
            .filter(|(stamp, _)| stamp.has_digits(3))
            .map(|(_, text)| (None, text)),
        [_, _, b':', ..] => split_clock(line).map(|(_, text)| (None, text)),
        [_, _, _, _, b'-', ..] => match Stamp::split(line)? {
            (stamp, [b' ', text @ ..]) => Some((Some(stamp), text)),
            _ => None,
        },
        _ => None,
    }
}

fn is_name(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_' | b'.' | b'@')
}

/// Compose pads a name with blanks, and may colour the label.
fn compose(line: &[u8]) -> Option<(Label<'_>, &[u8])> {
    let from_name = match line {
        [ESC, b'[', rest @ ..] => {
            split_while(rest, |byte| matches!(byte, b'0'..=b';')).1.get(1..)?
        }
        _ => line,
    };
    let (source, [b' ', rest @ ..]) = split_while(from_name, is_name) else { return None };
    let (padding, [b'|', rest @ ..]) = split_while(rest, |&byte| byte == b' ') else { return None };
    let rest = rest.strip_prefix(b" ").unwrap_or(rest);
    let styled = before(from_name, rest);
    let (style, rest) = match line {
        [ESC, codes @ ..] => (split_style(codes)?.0, rest.strip_prefix(b"\x1b[0m")?),
        _ => (Style::new(), rest),
    };
    // Version 1 ends the colour before the last blank.
    let (plain, rest) = if styled.ends_with(b" ") { (&[][..], rest) } else { split_blank(rest)? };
    let stem = &source[..source.iter().rposition(|byte| !byte.is_ascii_digit())? + 1];
    let is_numbered = stem.len() < source.len() && matches!(stem, [.., b'-' | b'_']);
    let is_usual = source[0].is_ascii_lowercase() && !padding.is_empty();
    let label = Label { source, styled, style, plain, is_doubtful: !(is_numbered && is_usual) };
    (is_numbered || is_usual).then_some((label, rest))
}

fn split_blank(text: &[u8]) -> Option<(&[u8], &[u8])> {
    text.starts_with(b" ").then(|| text.split_at(1))
}

fn kubectl(line: &[u8]) -> Option<(Label<'_>, &[u8])> {
    let (source, rest) =
        split_while(line.strip_prefix(b"[pod/")?, |byte| is_name(byte) || *byte == b'/');
    let rest = rest.strip_prefix(b"] ")?;
    Some((Label { source, plain: before(line, rest), ..Label::default() }, rest))
}

/// The time, in the old form or in rsyslog's, and then `HOST PROGRAM[PID]: `.
fn syslog(line: &[u8]) -> Option<(Label<'_>, &[u8])> {
    const MONTHS: [&str; 12] =
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    let from_host = match line {
        [_, _, _, b' ', _, b'0'..=b'9', b' ', rest @ ..] if starts_with_any(line, &MONTHS) => {
            rest.split_at_checked(9).filter(|(clock, _)| agrees(clock, b"00:00:00 "))?.1
        }
        [_, _, _, _, b'-', ..] => match Stamp::split(line)? {
            (stamp, [b' ', rest @ ..]) if stamp.digits() == 6 && !stamp.is_utc() => rest,
            _ => return None,
        },
        _ => return None,
    };
    let ([_, ..], [b' ', program @ ..]) = split_while(from_host, is_name) else { return None };
    let ([_, .., b':'], [b' ', rest @ ..]) = split_while(program, u8::is_ascii_graphic) else {
        return None;
    };
    let (source, plain) = (before(from_host, rest), before(line, rest));
    Some((Label { source, plain, ..Label::default() }, rest))
}
