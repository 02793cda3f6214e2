//! The contract of `io::Write`, on every back end and adapter, with a fault at every byte.

use std::cell::RefCell;
use std::io::{self, ErrorKind};
use std::rc::Rc;

use stylish::backend::IoWriter;
use stylish::html::Page;
use stylish::io::{Auto, Indent, Sanitize, Tee, Write, ansi, html, plain};
use stylish::svg::Image;
use stylish::{Color, Style, Stylize};

use crate::markdown::Markdown;

#[derive(Default)]
struct State {
    bytes: Vec<u8>,
    /// The most bytes that one call takes.
    chunk: usize,
    /// After so many bytes, one call fails in this way. `WriteZero` stands for `Ok(0)`.
    fault: Option<(usize, ErrorKind)>,
    calls: usize,
}

#[derive(Clone)]
struct Sink(Rc<RefCell<State>>);

impl Sink {
    fn new(chunk: usize, fault: Option<(usize, ErrorKind)>) -> Self {
        Self(Rc::new(RefCell::new(State { chunk, fault, ..State::default() })))
    }

    fn bytes(&self) -> Vec<u8> {
        self.0.borrow().bytes.clone()
    }
}

impl io::Write for Sink {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        let state = &mut *self.0.borrow_mut();
        state.calls += 1;
        let until_fault = state.fault.map_or(usize::MAX, |(at, _)| at - state.bytes.len());
        match state.fault.take_if(|_| until_fault == 0) {
            Some((_, ErrorKind::WriteZero)) => return Ok(0),
            Some((_, kind)) => return Err(io::Error::new(kind, "from the sink")),
            None => {}
        }
        let taken = buf.len().min(state.chunk).min(until_fault);
        state.bytes.extend(&buf[..taken]);
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

type Make = fn(Sink) -> Box<dyn Write>;

const FAULTS: [ErrorKind; 4] =
    [ErrorKind::WouldBlock, ErrorKind::Interrupted, ErrorKind::BrokenPipe, ErrorKind::WriteZero];
const RED: Style = Style::new().fg(Color::Red).bold();
const BLOCK: Style = Style::new().fg(Color::Rgb(1, 2, 3)).bg(Color::Blue).underline();

/// Makes every kind of direct call, repeating each until it succeeds.
fn write_patiently(out: &mut dyn Write) {
    fn retry<T>(mut call: impl FnMut() -> io::Result<T>) -> T {
        (0..3).find_map(|_| call().ok()).expect("the sink fails only once")
    }
    let steps: [(&[u8], _, _); 7] = [
        (b"a<b & \"c\"", RED, None),
        ("é✓\nsecond\r\n\nline".as_bytes(), BLOCK, None),
        (b"link\x1b", RED, Some("https://a.example/?a=1&b=\" é")),
        (b"split \xe2\x9c", Style::new(), None),
        (b"\x93 \xff\xc2\x9b \xe2\x80\xae", Style::new(), None),
        (b"\xe2", RED, None),
        (b"end", RED, Some("mailto:a")),
    ];
    let mut current = None;
    for (mut bytes, style, link) in steps {
        if link != std::mem::replace(&mut current, link) {
            retry(|| out.set_link(link));
        }
        while !bytes.is_empty() {
            bytes = &bytes[retry(|| out.write(bytes, style))..];
        }
    }
    retry(|| out.flush());
}

fn write_a_line(out: &mut dyn Write) -> io::Result<()> {
    stylish::write!(out, "{:(fg=red)} é {:(bold)}.", "a<é", 12)?;
    stylish::write!(out, "{:>3(bg=red)} {:(link=1$)?}\n{}", "<", "mailto:a", "x".red())
}

fn healthy_output(make: Make, write: impl FnOnce(&mut dyn Write)) -> Vec<u8> {
    let sink = Sink::new(usize::MAX, None);
    let mut out = make(sink.clone());
    write(&mut out);
    sink.bytes()
}

fn retries_lose_and_double_nothing(make: Make, faults: &[ErrorKind]) {
    let expected = healthy_output(make, write_patiently);
    // A page starts with kilobytes of style sheet, all sent in the same way.
    let positions = expected.len().saturating_sub(1000)..expected.len();
    let plans = positions.flat_map(|at| faults.iter().map(move |&kind| Some((at, kind))));
    for (fault, chunk) in plans.chain([None; 3]).zip([usize::MAX, 1, 3].into_iter().cycle()) {
        let sink = Sink::new(chunk, fault);
        let mut out = make(sink.clone());
        write_patiently(&mut out);
        assert!(sink.bytes() == expected, "{fault:?}, {chunk}: {}", sink.bytes().escape_ascii());
    }
}

fn formatting_reports_the_error_of_the_sink(make: Make) {
    let expected = healthy_output(make, |out| write_a_line(out).unwrap());
    for at in expected.len().saturating_sub(400)..expected.len() {
        for kind in FAULTS {
            let sink = Sink::new(usize::MAX, Some((at, kind)));
            let mut out = make(sink.clone());
            match write_a_line(&mut out) {
                // It was retried inside.
                Ok(()) => {
                    assert_ne!(kind, ErrorKind::BrokenPipe, "at {at}");
                    assert_eq!(sink.bytes(), expected);
                }
                Err(error) => {
                    assert_ne!(kind, ErrorKind::Interrupted, "at {at}");
                    assert_eq!(error.kind(), kind);
                    assert!(kind == ErrorKind::WriteZero || error.to_string() == "from the sink");
                    assert_eq!(sink.bytes()[..at], expected[..at]);
                }
            }
        }
    }
}

fn empty_text_writes_nothing(make: Make) {
    let sink = Sink::new(usize::MAX, None);
    let mut out = make(sink.clone());
    assert_eq!(out.write(b"", RED).unwrap(), 0);
    out.write_all(b"", RED).unwrap();
    assert_eq!(sink.0.borrow().calls, 0);
}

fn data_gets_one_attempt(make: Make) {
    let sink = Sink::new(2, None);
    let mut out = make(sink.clone());
    out.write_all(b"a", RED).unwrap();
    sink.0.borrow_mut().calls = 0;
    assert_eq!(out.write(b"bcdef", RED).unwrap(), 2);
    assert_eq!(sink.0.borrow().calls, 1);
}

/// An image reaches its sink only when it is finished, so this finishes it where other writers have
/// sent all: at `flush`, or once it has had a number of `write!`s.
struct Finishing(Image<Sink>, usize);

impl Write for Finishing {
    fn write(&mut self, buf: &[u8], style: Style) -> io::Result<usize> {
        self.0.write(buf, style)
    }

    fn set_link(&mut self, url: Option<&str>) -> io::Result<()> {
        self.0.set_link(url)
    }

    fn write_fmt(&mut self, args: stylish::Arguments<'_>) -> io::Result<()> {
        self.0.write_fmt(args)?;
        self.1 -= 1;
        if self.1 == 0 { self.flush() } else { Ok(()) }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.try_finish().and_then(|()| self.0.flush())
    }
}

macro_rules! suite {
    ($($name:ident: $make:expr $(, $more:ident)?;)*) => {$(
        #[test]
        fn $name() {
            let make: Make = $make;
            retries_lose_and_double_nothing(make, &FAULTS);
            formatting_reports_the_error_of_the_sink(make);
            empty_text_writes_nothing(make);
            $($more(make);)?
        }
    )*};
}

suite! {
    ansi_back_end: |sink| Box::new(ansi(sink)), data_gets_one_attempt;
    plain_back_end: |sink| Box::new(plain(sink)), data_gets_one_attempt;
    html_back_end: |sink| Box::new(html(sink)), data_gets_one_attempt;
    markup_back_end: |sink| Box::new(stylish::io::Markup::new(sink)), data_gets_one_attempt;
    markdown: |sink| Box::new(IoWriter::new(Markdown::default(), sink)), data_gets_one_attempt;
    auto: |sink| Box::new(Auto::with_depth(sink, Some(stylish::ansi::Depth::Ansi16))), data_gets_one_attempt;
    sanitize_over_ansi: |sink| Box::new(Sanitize::new(ansi(sink))), data_gets_one_attempt;
    sanitize_over_html: |sink| Box::new(Sanitize::new(html(sink))), data_gets_one_attempt;
    indent: |sink| Box::new(Indent::new(ansi(sink), "│ ").prefix_style(RED)), data_gets_one_attempt;
    tee_first: |sink| Box::new(Tee::new(ansi(sink), html(Vec::new()))), data_gets_one_attempt;
    tee_second: |sink| Box::new(Tee::new(html(Vec::new()), ansi(sink)));
    page: |sink| Box::new(Page::new(sink));
    image: |sink| Box::new(Finishing(Image::new(sink), 2));
}

/// termcolor cannot resume an escape, so it is spared the faults that would call for that.
#[test]
fn termcolor_writer() {
    let make: Make = |sink| Box::new(stylish::termcolor::Writer::new(termcolor::Ansi::new(sink)));
    retries_lose_and_double_nothing(make, &[ErrorKind::Interrupted]);
    formatting_reports_the_error_of_the_sink(make);
    empty_text_writes_nothing(make);
    data_gets_one_attempt(make);
}

#[test]
fn a_fault_in_one_side_of_a_tee_does_not_show_in_the_other() {
    let expected = healthy_output(|sink| Box::new(ansi(sink)), write_patiently);
    for at in 0..expected.len() {
        let faulty = || ansi(Sink::new(usize::MAX, Some((at, ErrorKind::WouldBlock))));
        let (first, second) = (Sink::new(usize::MAX, None), Sink::new(usize::MAX, None));
        write_patiently(&mut Tee::new(ansi(first.clone()), faulty()));
        write_patiently(&mut Tee::new(faulty(), ansi(second.clone())));
        assert_eq!(
            [first.bytes(), second.bytes()],
            [expected.clone(), expected.clone()],
            "at {at}"
        );
    }
}

#[test]
fn after_a_failed_line_the_terminal_is_left_whole() {
    let whole = healthy_output(|sink| Box::new(ansi(sink)), |out| write_a_line(out).unwrap());
    for at in 0..whole.len() {
        let sink = Sink::new(usize::MAX, Some((at, ErrorKind::WouldBlock)));
        let mut out = ansi(sink.clone());
        write_a_line(&mut out).unwrap_err();
        stylish::write!(out, "|").unwrap();

        let mut decoder = stylish::ansi::Decoder::new(html(Vec::new()));
        io::Write::write_all(&mut decoder, &sink.bytes()).unwrap();
        let shown = String::from_utf8(decoder.finish().unwrap().finish().unwrap()).unwrap();
        assert!(shown.ends_with('|') && !shown.contains(['\u{fffd}', '[']), "at {at}: {shown}");
    }
}

/// The text that a reader of `bytes` sees. No escape, tag or entity may be cut.
fn text_of(bytes: &[u8], is_html: bool) -> String {
    let (open, close) = if is_html { ('<', '>') } else { ('\x1b', 'm') };
    let whole = str::from_utf8(bytes).unwrap();
    let mut pieces = whole.split(open);
    let first = pieces.next().unwrap().to_owned();
    let text = pieces.fold(first, |text, piece| text + piece.split_once(close).expect(whole).1);
    text.replace("&lt;", "<")
}

#[test]
fn text_that_was_refused_is_never_written_later() {
    type Line = fn(&mut dyn Write) -> io::Result<()>;
    let lines: [Line; 4] = [
        |out| stylish::write!(out, "first é {} second {(bold)}third{/} end", "<<é"),
        |out| stylish::write!(out, "{:(fg=red)} and {:(fg=208)}.", "<a", 12),
        |out| stylish::write!(out, "<{:>4(bold)}|{:?}{}", "<", Some('é'), "x".red()),
        |out| stylish::write!(out, "nothing but text"),
    ];
    let writers: [(Make, bool); 6] = [
        (|sink| Box::new(ansi(sink)), false),
        (|sink| Box::new(plain(sink)), false),
        (|sink| Box::new(html(sink)), true),
        (|sink| Box::new(Sanitize::new(html(sink))), true),
        (|sink| Box::new(Sanitize::new(ansi(sink))), false),
        (|sink| Box::new(Tee::new(html(sink), plain(Vec::new()))), true),
    ];
    for (line, (make, is_html)) in lines.into_iter().flat_map(|line| writers.map(|to| (line, to))) {
        let whole = healthy_output(make, |out| line(out).unwrap());
        let text = text_of(&whole, is_html);
        for (at, chunk) in (0..whole.len()).flat_map(|at| [(at, 1), (at, usize::MAX)]) {
            let sink = Sink::new(chunk, Some((at, ErrorKind::WouldBlock)));
            let mut out = make(sink.clone());
            let Err(error) = line(&mut out) else { continue };
            assert_eq!(error.kind(), ErrorKind::WouldBlock);
            line(&mut out).unwrap();

            // What the sink had begun at the fault may be finished, and no more.
            let is_between = |end: &usize| {
                let Ok(sent) = str::from_utf8(&whole[..*end]) else { return false };
                let (open, close): (&[_], &[_]) =
                    if is_html { (&['<', '&'], &['>', ';']) } else { (&['\x1b'], &['m']) };
                sent.rfind(open) <= sent.rfind(close)
            };
            let begun = text_of(&whole[..(at..).find(is_between).unwrap()], is_html);
            assert_eq!(text_of(&sink.bytes(), is_html), begun + &text, "at {at}");
        }
    }
}

#[test]
fn a_stand_in_that_was_refused_is_never_written_later() {
    let sink = Sink::new(usize::MAX, Some((0, ErrorKind::WouldBlock)));
    let mut out = Sanitize::new(plain(sink.clone()));
    assert_eq!(out.write(b"\x07", RED).unwrap_err().kind(), ErrorKind::WouldBlock);
    out.flush().unwrap();
    assert_eq!(sink.bytes(), b"");
}

#[test]
fn a_character_stays_whole_across_a_flush_or_a_change_of_style() {
    let writers: [Make; 4] = [
        |sink| Box::new(ansi(sink)),
        |sink| Box::new(html(sink)),
        |sink| Box::new(Indent::new(ansi(sink), " ")),
        |sink| Box::new(stylish::termcolor::Writer::new(termcolor::Ansi::new(sink))),
    ];
    for (make, text) in writers.into_iter().flat_map(|make| ["é", "a✓", "🦀"].map(|c| (make, c)))
    {
        for (cut, chunk) in (1..text.len()).flat_map(|cut| [(cut, 1), (cut, usize::MAX)]) {
            for (flushes, next) in [(true, RED), (true, BLOCK), (false, BLOCK)] {
                let sink = Sink::new(chunk, None);
                let mut out = make(sink.clone());
                out.write_all(&text.as_bytes()[..cut], RED).unwrap();
                if flushes {
                    out.flush().unwrap();
                }
                out.write_all(&[&text.as_bytes()[cut..], b"!"].concat(), next).unwrap();
                out.flush().unwrap();
                let written = String::from_utf8(sink.bytes()).unwrap();
                assert!(written.contains(text.trim_start_matches('a')), "{written:?}");
                assert!(written.ends_with("!\x1b[0m") || written.ends_with("!</span>"));
            }
        }
    }
}

#[test]
fn a_flush_inside_a_character_ends_the_link_after_it() {
    let mut out = ansi(Vec::new());
    out.set_link(Some("u")).unwrap();
    out.write_all(b"\xc3", RED).unwrap();
    out.flush().unwrap();
    out.write_all(b"\xa9!", Style::new()).unwrap();
    assert_eq!(out.get_ref(), "\x1b]8;;u\x1b\\\x1b[31;1mé\x1b]8;;\x1b\\\x1b[0m!".as_bytes());

    // The same if a `write!` comes next.
    let mut out = ansi(Vec::new());
    out.set_link(Some("u")).unwrap();
    out.write_all(b"\xc3", Style::new()).and_then(|()| out.flush()).unwrap();
    out.write_all(b"\xa9", Style::new()).unwrap();
    stylish::write!(out, "!").unwrap();
    assert_eq!(out.get_ref(), "\x1b]8;;u\x1b\\é\x1b]8;;\x1b\\!".as_bytes());
}

#[test]
fn only_a_lasting_failure_is_kept_for_the_next_call() {
    for (kind, is_kept) in [(ErrorKind::WouldBlock, false), (ErrorKind::BrokenPipe, true)] {
        let sink = Sink::new(usize::MAX, Some((1, kind)));
        let mut out = html(sink.clone());
        assert_eq!(out.write(b"<", Style::new()).unwrap(), 1);
        // A copy owes the sink the same bytes.
        out.clone().flush().unwrap();
        assert_eq!(sink.bytes(), b"&lt;");
        assert_eq!(out.flush().is_err(), is_kept);
    }
}

#[test]
fn text_that_an_encoder_holds_back_is_not_lost_with_the_next() {
    let sink = Sink::new(usize::MAX, Some((0, ErrorKind::WouldBlock)));
    let mut out = html(sink.clone());
    out.write_all(b"\r", Style::new()).unwrap();
    stylish::write!(out, "<").unwrap_err();
    out.flush().unwrap();
    assert_eq!(sink.bytes(), "␍&lt;".as_bytes());
}

#[test]
fn bytes_that_are_not_a_character_get_no_special_care() {
    let mut out = ansi(Vec::new());
    out.write_all(b"caf\xe9", RED).unwrap();
    out.write_all(b"s!", Style::new()).unwrap();
    assert_eq!(out.get_ref(), b"\x1b[31;1mcaf\xe9\x1b[0ms!");

    // No style opens for what may yet become a character, and no markup lands inside one.
    let mut out = html(Vec::new());
    out.write_all(b"\xc3", RED).unwrap();
    assert_eq!(out.get_ref(), b"");
    out.write_all(b"a", Style::new()).unwrap();
    assert!(out.get_ref().ends_with("\u{fffd}</span>a".as_bytes()));

    let mut out = ansi(Sink::new(1, None));
    assert_eq!(out.write("é".as_bytes(), RED).unwrap(), 1);
}

#[test]
fn a_flush_after_a_whole_character_ends_the_style_at_once() {
    for text in ["é", "✓", "🦀"] {
        let mut out = ansi(Vec::new());
        out.write_all(text.as_bytes(), RED).unwrap();
        out.flush().unwrap();
        assert_eq!(out.get_ref(), format!("\x1b[31;1m{text}\x1b[0m").as_bytes());
    }
}
