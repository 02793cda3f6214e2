//! The back-end kit, through the manual's Markdown back end. `conformance.rs` runs that too.

use std::fmt::{Result, Write};

use stylish::backend::{self, Encoder, FmtWriter, IoWriter};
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
    assert_eq!(out.finish().unwrap(), "aééb");
}
