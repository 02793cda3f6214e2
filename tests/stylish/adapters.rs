//! `Sanitize`, `Indent`, `Tee`, `String`, and writers behind pointers.

use std::cell::Cell;

use stylish::io::Write as _;
use stylish::{Indent, Sanitize, Style, from_fn, io};

const HOSTILE: &str = "a\x1b[31m\r\x7f\0\u{9b}\u{202e}\u{2066}é\t✓\n";
const TAMED: &str = "a␛[31m␍␡␀\\u{9b}\\u{202e}\\u{2066}é\t✓\n";

#[test]
fn sanitize_shows_controls_and_keeps_styles() {
    let mut out = Sanitize::new(stylish::ansi(String::new()));
    stylish::write!(out, "{HOSTILE:(bold)}").unwrap();
    assert_eq!(out.finish().unwrap().finish().unwrap(), format!("\x1b[1m{TAMED}\x1b[0m"));
}

#[test]
fn sanitize_gives_the_same_for_any_split() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..2000 {
        let bytes: Vec<u8> = (0..12).map(|_| *rng.choice(HOSTILE.as_bytes()).unwrap()).collect();
        let mut expected = Sanitize::new(stylish::plain(String::new()));
        stylish::write!(expected, "{}", String::from_utf8_lossy(&bytes)).unwrap();

        let mut out = Sanitize::new(io::plain(Vec::new()));
        for piece in bytes.chunks(rng.usize(1..6)) {
            out.write_all(piece, Style::new()).unwrap();
        }
        assert_eq!(out.finish().unwrap().into_inner(), expected.get_ref().get_ref().as_bytes());
    }
}

#[test]
fn indent_prefixes_lines_that_have_text() {
    let line = stylish::format_args!("{:(fg=red)}\r\n\r\n{:(link=1$)}", "a\nb", "u");
    let expected = "> \x1b[31ma\n\x1b[0m> \x1b[31mb\x1b[0m\r\n\r\n> \x1b]8;;u\x1b\\u\x1b]8;;\x1b\\";

    let mut text = Indent::new(stylish::ansi(String::new()), "> ");
    text.write_fmt(line).unwrap();
    assert_eq!(text.get_ref().get_ref(), expected);

    let mut bytes = Indent::new(io::ansi(Vec::new()), "> ");
    bytes.write_fmt(line).unwrap();
    assert_eq!(bytes.get_ref().get_ref(), expected.as_bytes());
}

#[test]
fn tee_formats_once() {
    let calls = Cell::new(0);
    let counted = from_fn(|f| stylish::write!(f, "{}", calls.replace(calls.get() + 1)));
    let mut out = io::Tee::new(io::plain(Vec::new()), io::html(Vec::new()));
    stylish::write!(out, "{counted:(fg=red)s}").unwrap();
    let (text, html) = out.get_ref();
    assert_eq!(
        (&text.get_ref()[..], &html.get_ref()[..]),
        (&b"0"[..], &br#"<span style="color:red">0</span>"#[..])
    );
}

#[test]
fn a_string_gives_each_back_end_what_the_macro_would() {
    let args =
        stylish::format_args!("a{:(fg=red)}{:(fg=red)}{:(link=2$,bold)}.", "b", 'c', "mailto:d");
    let stored = stylish::format(args);
    assert_eq!(
        stored.spans().map(|span| span.text).collect::<Vec<_>>(),
        ["a", "bc", "mailto:d", "."]
    );
    assert_eq!(stylish::ansi::format!("{stored:s}"), stylish::ansi::format(args));
    assert_eq!(stylish::html::format!("{stored:s}"), stylish::html::format(args));
    assert_eq!(stylish::format!("{stored:s}"), stored);
    assert_ne!(stylish::String::from(stored.text()), stored);
}

#[test]
fn a_back_end_can_be_picked_at_run_time() {
    let expected = ["\x1b[31m<\x1b[0m", "<", r#"<span style="color:red">&lt;</span>"#];
    let (mut bytes, mut texts): ([Vec<u8>; 3], [String; 3]) = Default::default();
    let ([a, b, c], [d, e, f]) = (&mut bytes, &mut texts);
    let io_writers: [Box<dyn io::Write>; 3] =
        [Box::new(io::ansi(a)), Box::new(io::plain(b)), Box::new(io::html(c))];
    let fmt_writers: [Box<dyn stylish::Write>; 3] =
        [Box::new(stylish::ansi(d)), Box::new(stylish::plain(e)), Box::new(stylish::html(f))];
    for (mut io_writer, mut fmt_writer) in io_writers.into_iter().zip(fmt_writers) {
        stylish::write!(io_writer, "<:(fg=red)>", "<").unwrap();
        stylish::write!(fmt_writer, "{:(fg=red)}", "<").unwrap();
    }
    assert_eq!(bytes, expected.map(str::as_bytes));
    assert_eq!(texts, expected);
}

#[test]
fn a_users_back_end_needs_two_methods_and_never_sees_empty_text() {
    struct Recorder(Vec<(Vec<u8>, Style)>);
    impl io::Write for Recorder {
        fn write(&mut self, buf: &[u8], style: Style) -> io::Result<usize> {
            self.0.push((buf.to_vec(), style));
            Ok(buf.len())
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let mut out = Recorder(Vec::new());
    stylish::write!(out, "{:(bold)}{:(link=1$)}{} b", "a", "", stylish::Stylize::red("")).unwrap();
    assert_eq!(out.0, [(b"a".to_vec(), Style::new().bold()), (b" b".to_vec(), Style::new())]);
}
