//! Styled values behind the adapters that other crates put around a std formatter. Colour is forced
//! on, so a value that took the wrong route would write escapes.

use std::fmt::{self, Display, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use stylish::{Color, ColorChoice, Style, Stylize, ansi, as_std, html, plain};

const URL: &str = "https://a.example/b/c";
const RED: Style = Style::new().fg(Color::Red);
const PLAIN: Style = Style::new();

/// A std value made of a closure.
struct Shown<F>(F);

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> Display for Shown<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

fn shown(write: impl Fn(&mut fmt::Formatter<'_>) -> fmt::Result) -> impl Display {
    stylish::set_color_choice(ColorChoice::Always);
    Shown(write)
}

#[derive(Clone, Copy, Debug)]
enum Kind {
    /// Passes on one character at a time, and so drops empty writes.
    Split,
    DropEmpty,
    Prefix,
    /// Keeps so many bytes.
    Truncate(usize),
    Capitals,
    Backslashes,
    /// Takes any error for final, and panics.
    Unwrap,
}

struct Adapter<'a> {
    out: &'a mut dyn Write,
    kind: Kind,
    in_line: bool,
}

impl Write for Adapter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match &mut self.kind {
            Kind::Split => text.chars().try_for_each(|c| self.out.write_char(c)),
            Kind::DropEmpty if text.is_empty() => Ok(()),
            Kind::DropEmpty => self.out.write_str(text),
            Kind::Prefix => text.split_inclusive('\n').try_for_each(|line| {
                if !std::mem::replace(&mut self.in_line, !line.ends_with('\n')) {
                    self.out.write_str("> ")?;
                }
                self.out.write_str(line)
            }),
            Kind::Truncate(room) => {
                let kept = (0..=text.len().min(*room)).rev().find_map(|end| text.get(..end));
                *room = room.saturating_sub(text.len());
                self.out.write_str(kept.unwrap())
            }
            Kind::Capitals => {
                text.chars().try_for_each(|c| write!(self.out, "{}", c.to_uppercase()))
            }
            Kind::Backslashes => self.out.write_str(&text.replace('/', "\\")),
            Kind::Unwrap => {
                self.out.write_str(text).unwrap();
                Ok(())
            }
        }
    }
}

/// `value` behind adapters, the first of them nearest to the writer.
fn behind<'a>(kinds: &'a [Kind], value: &'a dyn Display) -> impl Display {
    fn write(out: &mut dyn Write, kinds: &[Kind], value: &dyn Display) -> fmt::Result {
        match kinds {
            [] => write!(out, "{value}"),
            [kind, rest @ ..] => {
                write(&mut Adapter { out, kind: *kind, in_line: false }, rest, value)
            }
        }
    }
    shown(move |f| write(f, kinds, value))
}

/// Checks that every kind of writer shows `value` as these runs of text, style and link.
#[track_caller]
fn assert_runs(value: impl Display, runs: &[(&str, Style, Option<&str>)]) {
    let stored = stylish::format!("{value}");
    let spans: Vec<_> = stored.spans().map(|span| (span.text, span.style, span.link)).collect();
    assert_eq!(spans, runs);
    assert_eq!(plain::format!("{value}"), stored.text());
    assert_eq!(html::format!("{value}"), html::format!("{stored:s}"));
    assert_eq!(ansi::format!("{value}"), ansi::format!("{stored:s}"));
}

#[test]
fn pretty_debug() {
    let list = shown(|f| write!(f, "{:#?}", vec!["a".red()]));
    assert_eq!(plain::format!("{list}"), "[\n    \"a\",\n]");
    assert_eq!(
        html::format!("{list}"),
        "[\n<span style=\"color:red\">    &quot;a&quot;</span>,\n]"
    );
    assert_eq!(ansi::format!("{list}"), "[\n\x1b[31m    \"a\"\x1b[0m,\n]");
}

#[test]
fn the_indenter_crate() {
    let value = shown(|f| write!(indenter::indented(f).with_str(""), "{}b", "a\n".red()));
    assert_runs(value, &[("a\n", RED, None), ("b", PLAIN, None)]);
    let value = shown(|f| write!(indenter::indented(f), "{}b\n{}", "a\n".red(), "c\n\nd".red()));
    assert_eq!(visible(&ansi::format!("{value}")), "    a\n    b\n    c\n\n    d");
}

#[test]
fn an_adapter_around_a_stylish_formatter() {
    let value = stylish::from_fn(|f| {
        let f = &mut f.with(stylish::Intensity::Bold);
        write!(indenter::indented(f).with_str(""), "{}b", "a".red().link(URL))
    });
    let value = shown(|f| as_std(&value).fmt(f));
    assert_runs(value, &[("a", RED.bold(), Some(URL)), ("b", PLAIN.bold(), None)]);
}

#[test]
fn adapters_never_see_a_url() {
    for kind in [Kind::Truncate(10), Kind::Backslashes, Kind::Split] {
        assert_runs(behind(&[kind], &"docs".link(URL)), &[("docs", PLAIN, Some(URL))]);
        let stored = stylish::format!("{:(link=URL$)}", "docs");
        assert_runs(behind(&[kind], &stored), &[("docs", PLAIN, Some(URL))]);
    }
}

#[test]
fn an_empty_url_is_no_link() {
    assert_runs(behind(&[], &"a".red().link("")), &[("a", RED, None)]);
}

#[test]
fn adapters_see_no_error() {
    assert_runs(behind(&[Kind::Unwrap], &"a".red().link(URL)), &[("a", RED, Some(URL))]);
}

#[test]
fn adapters_that_change_the_text() {
    assert_runs(
        behind(&[Kind::Prefix], &format_args!("a{}", "b\nc".red())),
        &[("> a", PLAIN, None), ("b\n> c", RED, None)],
    );
    assert_runs(behind(&[Kind::Capitals], &"a".red()), &[("A", RED, None)]);
}

#[test]
fn a_string_on_the_way_keeps_escapes_only_for_a_terminal() {
    let join =
        || [format!("{:>2}", "a".red()), "b".red().to_string(), "".red().to_string()].join(",");
    let (std, stylish) =
        (shown(|f| f.write_str(&join())), stylish::from_fn(|f| f.write_str(&join())));
    assert_eq!(plain::format!("{std}{stylish:s}"), " a,b, a,b,");
    assert_eq!(html::format!("{std}{stylish:s}"), " a,b, a,b,");
    let mut sanitized = stylish::Sanitize::new(ansi(String::new()));
    stylish::write!(sanitized, "{std}").unwrap();
    assert_eq!(sanitized.get_ref().get_ref(), " a,b,");
    for text in [ansi::format!("{std}"), ansi::format!("{stylish:s}")] {
        assert_eq!(text, "\x1b[31m a\x1b[0m,\x1b[31mb\x1b[0m,");
    }
}

#[test]
fn a_macro_inside_a_value_has_its_own_styles() {
    let inner = shown(|f| {
        stylish::write!(plain(&mut *f), "{}{:s}", 1.5.blue(), 2.blue())?;
        f.write_str(&html::format!("{}", 3.5.bold()))
    });
    let html = r#"1.52<span style="font-weight:bolder">3.5</span>"#;
    assert_eq!(html::format!("{}", 3.5.bold()), html[4..]);
    assert_runs(inner.red(), &[(html, RED, None)]);
}

#[test]
fn a_link_comes_back_inside_flags() {
    let outer = shown(|f| write!(f, "a{}c", "b".link("mailto:b")));
    assert_runs(
        shown(|f| write!(f, "{:5}", outer.link(URL))),
        &[("a", PLAIN, Some(URL)), ("b", PLAIN, Some("mailto:b")), ("c", PLAIN, Some(URL))],
    );
}

#[test]
fn a_value_that_panics_leaves_nothing_open() {
    let broken = shown(|f| {
        f.write_str("half")?;
        panic!("on purpose")
    });
    let expected = ansi::format!("{}", "half".red().link(URL)) + "next";
    let mut out = stylish::io::ansi(Vec::new());
    catch_unwind(AssertUnwindSafe(|| stylish::write!(out, "{}", broken.red().link(URL))))
        .unwrap_err();
    stylish::write!(out, "{}", shown(|f| f.write_str("next"))).unwrap();
    assert_eq!(out.get_ref(), expected.as_bytes());

    let mut text = String::new();
    catch_unwind(AssertUnwindSafe(|| write!(text, "{:3}", broken.red().link(URL)))).unwrap_err();
    assert_eq!(text + "next", expected);
    // No scope is left behind.
    assert_eq!("a".red().to_string(), "\x1b[31ma\x1b[0m");
}

#[test]
fn a_stylish_string_is_a_std_value() {
    stylish::set_color_choice(ColorChoice::Always);
    let stored = stylish::format!("{(fg=red)}a{/}");
    assert_eq!(format!("{stored:>2}"), " \x1b[31ma\x1b[0m");
    assert_runs(&stored, &[("a", RED, None)]);
}

/// The text of `escaped` without its escapes.
fn visible(escaped: &str) -> String {
    let mut decoder = ansi::Decoder::new(stylish::io::plain(Vec::new()));
    std::io::Write::write_all(&mut decoder, escaped.as_bytes()).unwrap();
    String::from_utf8(decoder.finish().unwrap().into_inner()).unwrap()
}

#[test]
fn behind_any_adapters_the_text_is_what_std_gives() {
    const TEXTS: [&str; 7] = ["", "a", "é✓", "one/two", "a\nb", "\n", "end\n"];
    let mut rng = Rng::with_seed(10);
    for _ in 0..4000 {
        let kinds: Vec<_> = (0..rng.usize(..4))
            .map(|_| {
                let room = rng.usize(..30);
                use Kind::{Capitals, DropEmpty, Prefix, Split, Truncate, Unwrap};
                [Split, DropEmpty, Prefix, Truncate(room), Capitals, Unwrap][rng.usize(..6)]
            })
            .collect();
        let [a, b, c] = [(); 3].map(|()| TEXTS[rng.usize(..TEXTS.len())]);
        let (color, width) = (rng.u8(..), rng.usize(..6));
        let stored = stylish::format!("{c:(bold,link=URL$)}");
        let styled = shown(|f| {
            let inner = format_args!("{a}{:width$}", b.on_red().link(URL));
            write!(f, "{}{:#?}{stored:>width$}", inner.fg(color), [width.bold()])
        });
        let unstyled = shown(|f| write!(f, "{a}{b:width$}{:#?}{c:>width$}", [width]));
        let (styled, expected) = (behind(&kinds, &styled), behind(&kinds, &unstyled).to_string());

        let case = format!("{kinds:?} {a:?} {b:?} {c:?} {width}");
        assert_eq!(plain::format!("{styled}"), expected, "{case}");
        let stored = stylish::format!("{styled}");
        assert_eq!(stored.text(), expected, "{case}");
        assert_eq!(html::format!("{styled}"), html::format!("{stored:s}"), "{case}");
        let on_terminal = visible(&ansi::format!("{styled}"));
        let drops_empty = |kind: &Kind| !matches!(kind, Kind::Truncate(_) | Kind::Unwrap);
        if kinds.iter().any(drops_empty)
            && kinds.iter().any(|kind| matches!(kind, Kind::Truncate(_)))
        {
            // The stated limit: such adapters count one ESC for each of three styled values.
            let lost = expected.strip_prefix(&on_terminal).expect(&case);
            assert!(lost.replace("> ", "").chars().count() <= 3, "{case}");
        } else {
            assert_eq!(on_terminal, expected, "{case}");
        }
    }
}
