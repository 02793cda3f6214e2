//! The back-end kit, through the manual's Markdown back end. `conformance.rs` runs that too.

use std::fmt::{Result, Write};

use stylish::backend::{self, Encoder, FmtWriter, IoWriter, StandIn, Utf8Piece, Utf8Stream};
use stylish::io::Write as _;
use stylish::{Style, Stylize};

use crate::markdown::Markdown;

macro_rules! markdown {
    ($($input:tt)*) => {{
        let text = backend::format(Markdown::default(), stylish::format_args!($($input)*));
        let mut bytes = IoWriter::new(Markdown::default(), Vec::new());
        stylish::write!(bytes, $($input)*).unwrap();
        assert_eq!(bytes.finish().unwrap(), text.as_bytes());
        text
    }};
}

#[test]
fn the_manual_shows_the_back_end_that_is_tested() {
    let source = include_str!("markdown.rs").replace("pub(crate) ", "");
    assert!(include_str!("../../docs/back-ends.md").contains(&source));
}

#[test]
fn a_value_written_in_pieces_is_one_run() {
    assert_eq!(markdown!("{:(bold)}", -1.5), "<b>-1.5</b>");
    assert_eq!(markdown!("{:>4(italic)?}{:(italic,fg=red)}", Some(1), 2), "<i>Some(   1)2</i>");
}

#[test]
fn text_is_escaped_and_styles_nest_in_links() {
    let url = "https://a.example/";
    assert_eq!(
        markdown!("{(bold)}a*{}é{/}", "[b]".link(url)),
        r"<b>a\*</b>[<b>\[b\]</b>](<https://a.example/>)<b>é</b>"
    );
}

#[test]
fn a_markdown_parser_reads_the_styles() {
    let text = markdown!("{(bold)}error: {/}x{:(italic)}y {:(bold,link=2$)}", "*.", "<a>", "u");
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, pulldown_cmark::Parser::new(&text));
    assert_eq!(html, "<p><b>error: </b>x<i>*.</i>y <a href=\"u\"><b>&lt;a&gt;</b></a></p>\n");
}

/// Writes down what it is told.
struct Recorder;

impl Encoder for Recorder {
    fn change_style(&mut self, out: &mut impl Write, from: Style, to: Style) -> Result {
        write!(out, "({from}>{to})")
    }

    fn change_link(&mut self, out: &mut impl Write, url: Option<&str>) -> Result {
        write!(out, "[{}]", url.unwrap_or("/"))
    }

    /// Wrong on purpose: it stops inside characters.
    fn verbatim_len(&self, text: &[u8]) -> usize {
        text.iter().position(|&byte| byte == 0xa9).unwrap_or(usize::MAX)
    }

    fn escape(&mut self, out: &mut impl Write, c: char) -> Result {
        write!(out, "{}", c.to_uppercase())
    }
}

#[test]
fn an_encoder_is_told_of_changes_only() {
    let mut out = IoWriter::new(Recorder, Vec::new());
    let bold = Style::new().bold();
    for url in [None, Some("")] {
        out.set_link(url).unwrap();
    }
    for (text, style) in [("a", bold), ("", Style::new()), ("b", bold)] {
        out.write_all(text.as_bytes(), style).unwrap();
    }
    for url in [Some("u"), None, None] {
        out.set_link(url).unwrap();
    }
    out.flush().unwrap();
    assert_eq!(out.finish().unwrap(), b"(>bold)ab[u][/](bold>)");
}

#[test]
fn an_encoder_that_miscounts_loses_no_text() {
    let mut out = FmtWriter::new(Recorder, String::new());
    stylish::write!(out, "a{}b", "éé").unwrap();
    assert_eq!(out.finish().unwrap(), "aÉÉb");
}

/// Has only the method that is required.
struct Brackets;

impl Encoder for Brackets {
    const PASSES_ESCAPES: bool = true;

    fn change_style(&mut self, out: &mut impl Write, _: Style, to: Style) -> Result {
        out.write_str(if to.is_plain() { "]" } else { "[" })
    }
}

#[test]
fn by_default_an_encoder_ignores_links_and_line_breaks() {
    let value = stylish::format_args!("{(bold)}a\n{:(link=0$)}{/}", "u");
    assert_eq!(backend::to_string(Brackets, &value), "[a\nu]");

    let (mut text, mut bytes) =
        (FmtWriter::new(Brackets, String::new()), IoWriter::new(Brackets, vec![]));
    stylish::write!(&mut text as &mut dyn stylish::Write, "{value}").unwrap();
    stylish::write!(&mut bytes as &mut dyn stylish::io::Write, "{value}").unwrap();
    assert_eq!((text.get_ref().as_str(), bytes.get_ref().as_slice()), ("[a\nu]", &b"[a\nu]"[..]));
}

#[test]
fn a_writer_answers_for_its_encoder() {
    use stylish::Write as _;

    let (passing, other) = (FmtWriter::new(Brackets, String::new()), stylish::html(String::new()));
    assert!(passing.passes_escapes() && passing.accepted_escapes().is_some());
    assert!(!other.passes_escapes() && other.accepted_escapes().is_none());
    let (passing, plain) = (IoWriter::new(Brackets, vec![]), stylish::io::plain(vec![]));
    assert!(passing.passes_escapes() && !passing.ignores_style());
    assert!(!plain.passes_escapes() && plain.ignores_style());
}

#[test]
fn a_write_after_direct_calls_goes_on_from_what_they_left_open() {
    let mut out = stylish::io::ansi(Vec::new());
    out.set_link(Some("u")).unwrap();
    stylish::write!(out, "{:(bold)}", "a").unwrap();
    assert_eq!(out.get_ref(), b"\x1b]8;;u\x1b\\\x1b[1ma\x1b]8;;\x1b\\\x1b[0m");
}

#[test]
fn the_helpers_for_bytes() {
    let mut stream = Utf8Stream::new();
    assert_eq!(stream.next(b"ab\xff"), Utf8Piece::Text("ab"));
    assert!(!stream.abandon());
    assert_eq!(stream.next(b"\xe2"), Utf8Piece::Incomplete);
    assert!(stream.abandon());
    assert_eq!(StandIn::new('\x07').to_string(), "␇");

    let mut unsent = &b"ab"[..];
    backend::send_all(&mut unsent, |_| Ok(99)).unwrap();
    assert!(unsent.is_empty());
}
