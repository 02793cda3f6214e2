//! However a decoded log is cut into writes, it comes out the same.

use std::io::Write as _;

use stylish::ansi::Decoder;
use stylish::html::Page;
use stylish::{Style, io};

use super::shown::{assert_page_shows, assert_shows};

/// Takes a few bytes at a time.
struct Piecemeal<W>(W);

impl<W: io::Write> io::Write for Piecemeal<W> {
    fn write(&mut self, buf: &[u8], style: Style) -> io::Result<usize> {
        self.0.write(&buf[..buf.len().min(7)], style)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }

    fn set_link(&mut self, url: Option<&str>) -> io::Result<()> {
        self.0.set_link(url)
    }

    fn close_style(&mut self) -> io::Result<()> {
        self.0.close_style()
    }

    fn annotate(&mut self, annotation: io::Annotation) -> io::Result<()> {
        self.0.annotate(annotation)
    }
}

fn decode<W: io::Write>(log: &[u8], writer: W) -> W {
    let mut decoder = Decoder::new(writer);
    decoder.write_all(log).unwrap();
    decoder.finish().unwrap()
}

pub(crate) fn check_decoded(log: &[u8]) {
    let string = |bytes: io::Result<Vec<u8>>| String::from_utf8(bytes.unwrap()).unwrap();
    let text = string(decode(log, io::plain(Vec::new())).finish());

    let html = string(decode(log, io::html(Vec::new())).finish());
    assert!(html == string(decode(log, Piecemeal(io::html(Vec::new()))).0.finish()));
    assert_shows(&html, &text);

    let page = string(decode(log, Page::new(Vec::new())).finish());
    assert!(page == string(decode(log, Piecemeal(Page::new(Vec::new()))).0.finish()));
    assert_page_shows(&page, &text);
}
