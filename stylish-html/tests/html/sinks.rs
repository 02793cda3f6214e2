//! Sinks that write short, block, are interrupted and fail.

use std::io::{Error, ErrorKind, Result};

use fastrand::Rng;
use stylish::html::Page;
use stylish::io::{self, Write};
use stylish::{Arguments, Style};

use crate::oracle::run;
use crate::properties::{long_text, script};

pub(crate) struct Fitful {
    pub(crate) bytes: Vec<u8>,
    pub(crate) rng: Rng,
}

impl std::io::Write for Fitful {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let len = match self.rng.u8(..12) {
            0 => return Err(ErrorKind::WouldBlock.into()),
            1 => return Err(ErrorKind::Interrupted.into()),
            2 => return Err(ErrorKind::StorageFull.into()),
            3 => 0,
            4 => buf.len(),
            _ => buf.len().min(self.rng.usize(1..5)),
        };
        self.bytes.extend(&buf[..len]);
        Ok(len)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

/// Repeats each call until it succeeds.
struct Patient<W>(W);

fn retry<T>(mut call: impl FnMut() -> Result<T>) -> Result<T> {
    (0..100_000).find_map(|_| call().ok()).ok_or_else(|| Error::other("no progress"))
}

impl<W: Write> Write for Patient<W> {
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        retry(|| match self.0.write(buf, style)? {
            0 => Err(ErrorKind::WriteZero.into()),
            taken => Ok(taken),
        })
    }

    fn flush(&mut self) -> Result<()> {
        retry(|| self.0.flush())
    }

    fn set_link(&mut self, url: Option<&str>) -> Result<()> {
        retry(|| self.0.set_link(url))
    }

    fn close_style(&mut self) -> Result<()> {
        retry(|| self.0.close_style())
    }
}

/// The writer after it has run `script` and passed everything on.
fn after<W: Write>(script: &[u8], writer: W) -> W {
    let mut patient = Patient(writer);
    run(script, &mut patient);
    patient.close_style().and_then(|()| patient.flush()).unwrap();
    patient.0
}

#[test]
fn retrying_loses_and_doubles_nothing() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..300 {
        let script = script(&mut rng);
        let mut fitful = || Fitful { bytes: Vec::new(), rng: rng.fork() };
        let html = after(&script, io::html(fitful()));
        assert!(html.get_ref().bytes == *after(&script, io::html(Vec::new())).get_ref());
        let page = after(&script, Page::new(fitful()));
        assert!(page.get_ref().bytes == *after(&script, Page::new(Vec::new())).get_ref());
    }
}

#[test]
fn long_text_may_be_cut_anywhere() {
    /// Takes up to a few hundred bytes, so that long text goes on being offered.
    struct Gulping(Vec<u8>, Rng);

    impl std::io::Write for Gulping {
        fn write(&mut self, buf: &[u8]) -> Result<usize> {
            match self.1.u8(..8) {
                0 => Err(ErrorKind::WouldBlock.into()),
                1 => Ok(0),
                _ => self.0.write(&buf[..buf.len().min(self.1.usize(500..900))]),
            }
        }

        fn flush(&mut self) -> Result<()> {
            Ok(())
        }
    }

    fn html<W: std::io::Write>(text: &[u8], sink: W) -> W {
        let mut patient = Patient(io::html(sink));
        patient.write_all(text, Style::new().bold()).and_then(|()| patient.close_style()).unwrap();
        patient.0.finish().unwrap()
    }

    let mut rng = Rng::with_seed(5);
    for _ in 0..40 {
        let text = long_text(&mut rng);
        assert!(html(&text, Gulping(Vec::new(), rng.fork())).0 == html(&text, Vec::new()));
    }
}

#[test]
fn a_full_sink_is_reported_at_any_byte() {
    let args: Arguments<'_> = stylish::format_args!("{:(fg=red)} é\x1b", "a<b");
    let whole = stylish::html::format(args);
    for room in 0..whole.len() {
        let mut bytes = vec![0; room];
        let error = io::html(&mut bytes[..]).write_fmt(args).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::WriteZero);
        assert_eq!(bytes, whole.as_bytes()[..room]);

        let error = Page::new(&mut bytes[..]).write_fmt(args).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::WriteZero);
    }
}

#[test]
fn short_writes_do_not_have_a_long_buffer_scanned_again() {
    /// Takes a byte at a time, and adds up what it is offered.
    struct Trickle(usize);

    impl std::io::Write for Trickle {
        fn write(&mut self, buf: &[u8]) -> Result<usize> {
            self.0 += buf.len();
            Ok(1)
        }

        fn flush(&mut self) -> Result<()> {
            Ok(())
        }
    }

    let mut out = io::html(Trickle(0));
    out.write_all(&[b'x'; 20_000], Style::new()).unwrap();
    assert!(out.get_ref().0 < 20 * 20_000);
}
