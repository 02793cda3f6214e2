//! A writer that remembers what it was given, and ways to run input into it.

use std::io::{self, Write as _};

use stylish::Style;
use stylish::ansi::{Decoder, Replay};
use stylish::io::Annotation;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Run {
    pub(crate) bytes: Vec<u8>,
    pub(crate) style: Style,
    pub(crate) link: Option<String>,
}

/// Neighbouring runs differ in style or link.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Recording {
    pub(crate) runs: Vec<Run>,
    /// Each after this many bytes of text.
    pub(crate) annotations: Vec<(usize, Annotation)>,
    len: usize,
    link: Option<String>,
}

impl Recording {
    pub(crate) fn text(&self) -> String {
        String::from_utf8(self.runs.iter().flat_map(|run| run.bytes.clone()).collect()).unwrap()
    }

    /// The text, with each styled run as `{style|text}` and each link as `<url|text>`.
    pub(crate) fn markup(&self) -> String {
        let markup = |run: &Run| {
            let mut text = String::from_utf8(run.bytes.clone()).unwrap();
            if !run.style.is_plain() {
                text = format!("{{{}|{text}}}", run.style);
            }
            run.link.as_ref().map_or_else(|| text.clone(), |url| format!("<{url}|{text}>"))
        };
        self.runs.iter().map(markup).collect()
    }
}

impl stylish::io::Write for Recording {
    fn write(&mut self, buf: &[u8], style: Style) -> io::Result<usize> {
        match self.runs.last_mut() {
            Some(last) if last.style == style && last.link == self.link => last.bytes.extend(buf),
            _ => self.runs.push(Run { bytes: buf.to_vec(), style, link: self.link.clone() }),
        }
        self.len += buf.len();
        Ok(buf.len())
    }

    fn annotate(&mut self, annotation: Annotation) -> io::Result<()> {
        self.annotations.push((self.len, annotation));
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.close_style()
    }

    fn set_link(&mut self, url: Option<&str>) -> io::Result<()> {
        self.link = url.map(str::to_owned);
        Ok(())
    }

    fn close_style(&mut self) -> io::Result<()> {
        self.set_link(None)
    }
}

pub(crate) fn decode(input: impl AsRef<[u8]>) -> Recording {
    let mut decoder = Decoder::new(Recording::default());
    decoder.write_all(input.as_ref()).unwrap();
    decoder.finish().unwrap()
}

pub(crate) fn replay(input: impl AsRef<[u8]>) -> Recording {
    replay_at(None, input)
}

pub(crate) fn replay_at(columns: Option<u16>, input: impl AsRef<[u8]>) -> Recording {
    let mut replay = new_replay(columns);
    replay.write_all(input.as_ref()).unwrap();
    replay.finish().unwrap()
}

pub(crate) fn new_replay(columns: Option<u16>) -> Replay<Recording> {
    columns.into_iter().fold(Replay::new(Recording::default()), Replay::columns)
}

/// Checks the markup that each input gives.
#[track_caller]
pub(crate) fn check(convert: fn(&'static str) -> Recording, cases: &[(&'static str, &str)]) {
    for &(input, expected) in cases {
        assert_eq!(convert(input).markup(), expected, "for {input:?}");
    }
}

/// Checks the markup that each input gives, from the decoder and from the replay.
#[track_caller]
pub(crate) fn check_both(cases: &[(&'static str, &str)]) {
    check(decode, cases);
    check(replay, cases);
}

/// The text that `input` leaves on a terminal of this size.
pub(crate) fn text_on(columns: u16, rows: u16, input: impl AsRef<[u8]>) -> String {
    let mut replay = new_replay(Some(columns)).rows(rows);
    replay.write_all(input.as_ref()).unwrap();
    replay.finish().unwrap().text()
}

/// `count` lines that are all different.
pub(crate) fn numbered_lines(count: usize) -> String {
    (0..count).map(|number| format!("line {number}\n")).collect()
}
