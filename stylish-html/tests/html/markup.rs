//! Exact output.

use std::fmt::Write as _;

use stylish::html::{StyleSheet, Styling, Theme, format};
use stylish::{Color, Html, Style, Write};

#[test]
fn spans_are_closed_and_reopened_rather_than_nested() {
    let inner = stylish::format_args!("b{:(bg=blue,bold)}d", "c");
    assert_eq!(
        format!("a{:(fg=red)s}e", inner),
        "a<span style=\"color:red\">b</span>\
         <span style=\"color:red;background-color:blue;font-weight:bolder\">c</span>\
         <span style=\"color:red\">d</span>e"
    );
}

#[test]
fn text_that_shows_no_style_gets_no_span() {
    assert_eq!(format!("{:(fg=red)}{:(fg=default)}{:(ul=red)}", "", "a", "b"), "ab");
}

#[test]
fn markup_and_controls_stay_text() {
    assert_eq!(format!("{}", "<a b=\"c\">&'"), "&lt;a b=&quot;c&quot;&gt;&amp;&#x27;");
    assert_eq!(format!("{}", "\x1b[0m\0\x0c\x7f\u{9b}\t\n"), "␛[0m␀␌␡\\u{9b}\t\n");
    assert_eq!(format!("{}", "a\u{202e}b\u{200f}\u{fffe}"), "a\\u{202e}b\u{200f}\\u{fffe}");
}

#[test]
fn a_carriage_return_is_shown_unless_it_starts_a_line_end() {
    assert_eq!(format!("{}", "a\r\nb\rc\r\r\nd\r"), "a\nb␍c␍\nd␍");
    assert_eq!(format!("{}{}\n", "a\r", ""), "a\n");
    assert_eq!(format!("{}{:(bold)}", "\r", "a"), "␍<span style=\"font-weight:bolder\">a</span>");
    assert_eq!(format!("{:(fg=red)} ", "a\r"), "<span style=\"color:red\">a␍</span> ");
}

#[test]
fn a_flush_does_not_decide_what_a_carriage_return_is() {
    use stylish::io::Write;

    let (bold, plain) = (Style::new().bold(), Style::new());
    for (next, style, expected) in [
        ("\n", bold, "[a][\n]"),
        ("b", bold, "[a][␍b]"),
        ("\n", plain, "[a][␍]\n"),
        ("", bold, "[a][␍]"),
    ] {
        let mut out = stylish::io::html(Vec::new());
        out.write_all(b"a\r", bold).and_then(|()| out.flush()).unwrap();
        out.write_all(next.as_bytes(), style).unwrap();
        let html = String::from_utf8(out.finish().unwrap()).unwrap();
        let html = html.replace("<span style=\"font-weight:bolder\">", "[").replace("</span>", "]");
        assert_eq!(html, expected);
    }
}

#[test]
fn only_known_schemes_become_links() {
    let link = |url: &str| format!("{:(link=url$)}", "docs");
    for url in ["https://example.com/", "HTTP://example.com/é", "mailto:a@example.com"] {
        assert_eq!(link(url), std::format!("<a href=\"{url}\">docs</a>"));
    }
    for url in
        ["javascript:f()", " https://a", "ht\ntp://a", "data:,a", "file:///a", "//a", "é", ""]
    {
        assert_eq!(link(url), "docs", "{url:?}");
    }
    assert_eq!(
        link("http://a?b&c=\"'\n\u{85}"),
        r#"<a href="http://a?b&amp;c=%22&#x27;%0A%C2%85">docs</a>"#
    );

    let mut out = stylish::html(String::new()).allow_file_links();
    stylish::write!(out, "{:(bold,link=url$)}", "a", url = "file:///a").unwrap();
    assert_eq!(
        out.get_ref(),
        r#"<a href="file:///a"><span style="font-weight:bolder">a</span></a>"#
    );
}

#[test]
fn a_refused_link_ends_the_one_before() {
    let mut out = Html::<String>::default();
    for (url, text) in [("https://a/", "a"), ("javascript:b", "b")] {
        out.set_link(Some(url)).unwrap();
        out.write_str(text, Style::new()).unwrap();
    }
    assert_eq!(out.finish().unwrap(), "<a href=\"https://a/\">a</a>b");
}

#[test]
fn without_a_theme_each_bright_hue_differs_from_the_normal_one() {
    let shown = |color: Color| {
        let html = format!("{:(fg=color$)}", "x");
        let css = html.split(['"', ':']).nth(2).unwrap();
        csscolorparser::parse(css).unwrap().to_rgba8()
    };
    for (normal, bright) in Color::NAMED[..7].iter().zip(&Color::NAMED[8..]) {
        let distance = shown(*normal).into_iter().zip(shown(*bright)).map(|(a, b)| a.abs_diff(b));
        assert!(distance.max().unwrap() >= 0x55, "{bright}");
    }
}

#[test]
fn attributes() {
    let styles = "fg=bright_black fg=bright_red fg=208 fg=#f8f8f2 bg=blue fg=black,bg=white \
        faint faint,bg=red faint,fg=208 reverse reverse,fg=red hidden,bg=red italic blink rapid_blink \
        underline underline=curly,ul=red underline=double,ul=#010203,strike,overline superscript subscript";
    let mut table = String::new();
    for text in styles.split(' ') {
        writeln!(table, "{text}").unwrap();
        let inline = stylish::html(String::new());
        let classes = inline.clone().styling(Styling::Classes);
        for mut out in [inline.clone(), inline.theme(Theme::AUTO), classes] {
            out.write_str("x", text.parse().unwrap()).unwrap();
            writeln!(table, "    {}", out.finish().unwrap()).unwrap();
        }
    }
    insta::assert_snapshot!(table);
}

#[test]
fn style_sheet() {
    insta::assert_snapshot!(StyleSheet::new(Theme::DARK));
}
