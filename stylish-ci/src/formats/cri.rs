//! The CRI format of Kubernetes: `TIME STREAM TAG text`, where the tag `P` is part of a line.

use super::streams::{Origin, Stream, Streams};
use crate::output::Out;
use crate::parser::Parser;
use crate::problems::Damage;
use crate::syntax::text::{before, split_while};
use crate::syntax::time::Stamp;

pub(crate) fn is_record(line: &[u8]) -> bool {
    Record::parse(line).is_some()
}

struct Record<'a> {
    stamp: Stamp<'a>,
    stream: Stream,
    is_partial: bool,
    text: &'a [u8],
}

impl<'a> Record<'a> {
    fn parse(line: &'a [u8]) -> Option<Self> {
        let (stamp, rest) = Stamp::split(line)?;
        let (stream, rest) = match rest.split_at_checked(" stdout ".len())? {
            (b" stdout ", rest) => (Stream::Stdout, rest),
            (b" stderr ", rest) => (Stream::Stderr, rest),
            _ => return None,
        };
        // More tags may follow the first, each after a colon.
        let ([tag @ (b'F' | b'P')] | [tag @ (b'F' | b'P'), b':', ..], rest) =
            split_while(rest, u8::is_ascii_graphic)
        else {
            return None;
        };
        let ([b' ', text @ ..] | text @ ([] | [b'\n'] | [b'\r', b'\n'])) = rest else {
            return None;
        };
        Some(Self { stamp, stream, is_partial: *tag == b'P', text })
    }
}

#[derive(Default)]
pub(super) struct Cri {
    streams: Streams,
    /// The stream of this line and whether it is partial, if it is a record.
    record: Option<(Stream, bool)>,
}

impl Parser for Cri {
    fn line(&mut self, line: &[u8], out: &mut Out<'_>) {
        let record = Record::parse(line);
        self.record = record.as_ref().map(|record| (record.stream, record.is_partial));
        if let Some(Record { stamp, stream, is_partial, text }) = record {
            let origin = Origin { stream, stamp: before(line, text), time: out.time_of(stamp) };
            self.streams.write(origin, content(text, is_partial), out);
        } else if !line.trim_ascii().is_empty() {
            out.damaged(Damage::CriRecord);
            self.streams.write_stray(line, out);
        }
    }

    fn rest(&mut self, text: &[u8], out: &mut Out<'_>) {
        let Some((stream, is_partial)) = self.record else { return out.text(text) };
        self.streams.write(Origin { stream, ..Origin::default() }, content(text, is_partial), out);
    }

    fn finish(&mut self, out: &mut Out<'_>) {
        self.streams.finish(out);
    }
}

/// The line end of a partial record is not the program's, and is CRLF in a file saved on Windows.
fn content(text: &[u8], is_partial: bool) -> &[u8] {
    match text {
        [content @ .., b'\r', b'\n'] | [content @ .., b'\n'] if is_partial => content,
        _ => text,
    }
}
